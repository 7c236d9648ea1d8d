"""The HTTP API. Every route is `async def`, so that it runs on the venue's own thread, between two turns."""
