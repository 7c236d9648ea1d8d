import re
from pathlib import Path

import httpx
import pytest

from gateway.client.private_venue import PrivateVenue
from gateway.console import routes

FILES = sorted(Path(routes.__file__).with_name("static").iterdir())
VIEWS = ["venue", "instruments", "instrument?symbol=A%2FB", "sessions"]


@pytest.fixture(scope="module")
def web():
    config = {"http": {"token": "sesame"}, "instrument": [{"symbol": "A/B", "segment": "etf", "start_price": 5}]}
    with PrivateVenue(config) as venue, httpx.Client(base_url=venue.url, trust_env=False) as client:
        yield client


def test_the_page_and_its_files_need_no_token_and_carry_the_policy(web):
    for path in ["/", *(f"/console/{file.name}" for file in FILES)]:
        response = web.get(path)
        assert response.status_code == 200, path
        assert "default-src 'none'" in response.headers["content-security-policy"]


@pytest.mark.parametrize("view", VIEWS)
def test_the_views_need_the_token(web, view):
    assert web.get(f"/api/console/{view}").status_code == 401
    assert web.get(f"/api/console/{view}", headers={"Authorization": "Bearer sesame"}).status_code == 200


@pytest.mark.parametrize("name", ["nothing.js", "routes.py", "..%2Froutes.py"])
def test_only_the_console_s_own_files_are_served(web, name):
    assert web.get(f"/console/{name}").status_code == 404


def test_no_file_names_another_host():
    addresses = {found for file in FILES for found in re.findall(r"\w+://[^\s\"']+", file.read_text())}
    assert addresses == {"http://www.w3.org/2000/svg"}  # a name for SVG, which is never fetched
