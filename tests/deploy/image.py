"""The Dockerfile's steps with no Docker engine: a folder stands for the image's root, and Debian's Python for its own.

An instruction that is not known here fails the test, so that none is passed over.
"""

import json
import os
import re
import shutil
from pathlib import Path

from tests.deploy.programs import PROJECT, run

SYSTEM_PYTHON = "/usr/bin/python3"  # the image's user could not run one that is in somebody's home
_IMAGE_PATH = re.compile(r"(?<![\w/}])(?=/(?:source|opt|venue)\b)")
_FOR_PIP = re.compile(r"PIP_|SSL_|REQUESTS_CA|(?i:https?_proxy|no_proxy)")


def instructions():
    text = (PROJECT / "Dockerfile").read_text().replace("\\\n", "")
    return [line.split(maxsplit=1) for line in text.splitlines() if line and not line.startswith("#")]


class Image:
    def __init__(self, folder, **arguments):
        self.root, self.settings, self.user = folder / "root", {}, {}
        self._folder, self._arguments, self._stage = folder, arguments, None
        (folder / "python").write_text(f'#!/bin/sh\nexec {SYSTEM_PYTHON} "$@"\n')
        for path in folder, folder / "python":
            path.chmod(0o755)
        for name, rest in instructions():
            if name in ("WORKDIR", "VOLUME", "EXPOSE", "HEALTHCHECK", "ENTRYPOINT", "CMD"):
                self.settings[name] = self._inside(rest)
            else:
                getattr(self, f"_{name.lower()}")(rest)

    def command(self, name):
        text = self.settings[name]
        return json.loads(text[text.index("[") :])

    def options(self, **environment):
        """For a process in a container of this image."""
        return {"env": self._environment | environment, "cwd": self.settings["WORKDIR"], **self.user}

    def _inside(self, text):
        return _IMAGE_PATH.sub(str(self.root), text)

    def _from(self, rest):
        if self._stage:
            self.root.rename(self._folder / self._stage)
        self.root.mkdir()
        self._stage = rest.split()[-1]
        self._environment = {"PATH": f"{self._folder}:/usr/bin:/bin"}

    def _arg(self, rest):
        name, default = rest.split("=")
        self._arguments.setdefault(name, default.strip('"'))

    def _env(self, rest):
        name, value = self._inside(rest).split("=")
        self._environment[name] = value.strip('"').replace("$PATH", self._environment["PATH"])

    def _user(self, rest):
        user, group = map(int, rest.split(":"))
        assert user != 0
        self.user = {"user": user, "group": group, "extra_groups": []} if os.geteuid() == 0 else {}

    def _copy(self, rest):
        *sources, target = rest.split()
        if sources[0].startswith("--from="):
            base = self._folder / sources.pop(0).removeprefix("--from=")
        else:
            base = PROJECT
            assert {f"!{source}" for source in sources} <= set((PROJECT / ".dockerignore").read_text().split())
        for source in (base / name.lstrip("/") for name in sources):
            place = Path(self._inside(target), source.name if target.endswith("/") else "")
            assert place.is_relative_to(self.root)
            place.parent.mkdir(parents=True, exist_ok=True)
            if source.is_dir():
                shutil.copytree(source, place, symlinks=True)
            else:
                shutil.copy(source, place)

    def _run(self, rest):
        if os.geteuid() != 0:  # only root can give a folder away
            rest = re.sub(r"-o \d+ -g \d+", "", rest)
        for_pip = {name: value for name, value in os.environ.items() if _FOR_PIP.match(name)}
        run("sh", "-c", self._inside(rest), env=self._environment | self._arguments | for_pip, cwd=self.root)
