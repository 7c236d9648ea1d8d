"""The venue without its sockets: the turn that joins the sessions, the market and the journal."""
