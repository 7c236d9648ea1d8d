"""The `athex-sim` command."""
