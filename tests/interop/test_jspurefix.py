"""A second engine, which shares no code with QuickFIX or with us."""

import subprocess
from contextlib import ExitStack
from pathlib import Path

import pytest

from gateway.client.private_venue import PrivateVenue
from tests.interop.engine import Engine
from tests.interop.stories import VENUE, trade_through_an_interruption

pytestmark = [pytest.mark.interop, pytest.mark.timeout(600)]

FOLDER = Path(__file__).with_name("jspurefix")


@pytest.fixture
def program():
    installed = FOLDER / "node_modules" / ".package-lock.json"
    if not installed.exists() or installed.stat().st_mtime < (FOLDER / "package-lock.json").stat().st_mtime:
        subprocess.run(["npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund"], cwd=FOLDER, check=True)
    return ["node", FOLDER / "initiator.js"]


def test_it_logs_on_trades_through_an_interruption_and_logs_out(program, tmp_path):
    with PrivateVenue(VENUE) as venue, ExitStack() as stack:
        engines = [Engine([*program, str(venue.fix_port), name], tmp_path) for name in ("BROKER1", "BROKER2")]
        for engine in engines:
            stack.callback(engine.stop)
        for engine in engines:
            engine.wait("logon")
        trade_through_an_interruption(*engines, venue.operator())
        for engine in engines:
            engine.tell("logout")
            engine.wait("in", "35=5")
            engine.wait("logout")
            assert engine.rejects() == []
        assert venue.log().count("the client logged out") == 2
