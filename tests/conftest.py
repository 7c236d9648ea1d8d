import pytest

from tests.rig import Rig


@pytest.fixture
def make_rig(tmp_path_factory):
    rigs = []

    def make(**tables):
        rigs.append(Rig(tmp_path_factory.mktemp("venue"), **tables))
        return rigs[-1]

    yield make
    for rig in rigs:
        rig.stop()


@pytest.fixture
def rig(make_rig):
    return make_rig()
