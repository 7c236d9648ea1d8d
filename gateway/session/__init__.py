"""The FIX session layer: state machines that are handed bytes and the time, and do no I/O of their own."""
