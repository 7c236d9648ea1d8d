from functools import partial

import pytest

from tests.engine.desk import Desk


@pytest.fixture(params=["running", "restarting"])
def desk(request):
    """Every rule is tested twice: the second time, the market is restored from its record after each step."""
    return partial(Desk, restarts=request.param == "restarting")
