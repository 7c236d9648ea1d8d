"""The facts of FIX 4.4 and of our additions to it, as rows of `key: text` that go on in indented lines."""
