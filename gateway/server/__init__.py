"""The venue on an event loop: sockets, timers, signals, logs and metrics."""
