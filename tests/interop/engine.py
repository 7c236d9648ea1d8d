"""Drives another FIX engine in a child process, by the lines that `initiator.cpp` describes."""

import subprocess
import threading
import time

from fix_dictionary.values import timestamp

TIMEOUT_S = 20


class Fields(dict):
    """A message as the engine showed it: tag to first value."""

    def __init__(self, text):
        self.text = text
        for field in text.split("|"):
            tag, _, value = field.partition("=")
            if tag.isdigit():
                self.setdefault(int(tag), value)

    def __repr__(self):
        return self.text

    def matches(self, fields):
        return Fields(fields).items() <= self.items()


class Engine:
    def __init__(self, command, folder):
        self.lines = []  # every (word, text) so far
        self._command, self._folder = command, folder
        self._taken = set()
        self._news = threading.Condition()
        self.start()

    def start(self):
        """After `stop`, it goes on from its store."""
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        self._process = subprocess.Popen(self._command, cwd=self._folder, encoding="utf-8", errors="replace", **pipes)
        self._reader = threading.Thread(target=self._listen, args=[self._process.stdout], daemon=True)
        self._reader.start()

    def stop(self):
        """It ends between two messages, with no Logout. Killed in the middle of one, an engine may deliver it twice."""
        self._process.stdin.close()
        self._reader.join(TIMEOUT_S)
        self._process.kill()
        self._process.__exit__(None, None, None)

    def tell(self, line):
        print(line, file=self._process.stdin, flush=True)

    def send(self, fields):
        """From 35 on, with no other header field. NOW stands for the present time."""
        self.tell("send " + fields.strip("|").replace("=NOW", "=" + timestamp(time.time_ns() // 1_000_000).decode()))

    def wait(self, word, fields="", timeout_s=TIMEOUT_S):
        """The earliest line of that word, with those fields, that no other wait has taken."""

        def find():
            for at, (said, text) in enumerate(self.lines):
                if said == word and at not in self._taken and Fields(text).matches(fields):
                    self._taken.add(at)
                    return [Fields(text)]
            return None

        with self._news:
            found = self._news.wait_for(find, timeout_s)
        assert found, f"no `{word} {fields}` came:\n{self.transcript()}"
        return found[0]

    def receive(self, fields):
        """An application message that passed the engine's validation."""
        return self.wait("app", fields)

    def messages(self, word, fields=""):
        return [message for said, text in self.lines[:] if said == word and (message := Fields(text)).matches(fields)]

    def rejects(self):
        """Each Reject in either direction, and whatever else the engine found wrong."""
        return [
            (word, text)
            for word, text in self.lines[:]
            if word == "error"
            or (word in ("in", "out") and Fields(text).matches("35=3"))
            or (word == "event" and any(sign in text.lower() for sign in ("reject", "invalid", "too low")))
        ]

    def transcript(self):
        return "\n".join(f"{word} {text}" for word, text in self.lines[-200:] if word not in ("app", "admin"))

    def _listen(self, output):
        for line in output:
            word, _, text = line.rstrip("\n").partition(" ")
            with self._news:
                self.lines.append((word, text))
                self._news.notify_all()
