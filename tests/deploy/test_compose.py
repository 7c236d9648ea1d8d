import json
import os
import subprocess
from pathlib import Path, PurePosixPath

import pytest

from gateway.config import TOKEN_VARIABLE
from tests.deploy.image import instructions
from tests.deploy.programs import DEPLOY, PROJECT, TOKEN, read_yaml, run

pytestmark = pytest.mark.interop

CONFIG = ["docker-compose", "--env-file", os.devnull, "-f", str(DEPLOY / "compose.yaml"), "config", "--format", "json"]


@pytest.fixture(scope="module")
def services():
    return json.loads(run(*CONFIG, env={"PATH": os.environ["PATH"], TOKEN_VARIABLE: TOKEN}))["services"]


def mounted(service, path):
    """The project's file that a container sees at this path."""
    (mount,) = (one for one in service["volumes"] if PurePosixPath(path).is_relative_to(one["target"]))
    return Path(mount["source"], PurePosixPath(path).relative_to(mount["target"]))


def test_it_asks_for_a_token():
    done = subprocess.run(CONFIG, capture_output=True, text=True, env={"PATH": os.environ["PATH"]})
    assert done.returncode != 0
    assert "choose a token" in done.stderr


def test_every_port_is_published_on_loopback_only(services):
    assert {port["host_ip"] for service in services.values() for port in service["ports"]} == {"127.0.0.1"}


def test_the_venue_is_our_image_with_its_volume_and_configuration(services):
    venue, image = services["venue"], dict(instructions())
    assert Path(venue["build"]["context"]) == PROJECT
    assert [one["target"] for one in venue["volumes"] if one["type"] == "volume"] == [image["VOLUME"]]
    assert [str(port["target"]) for port in venue["ports"]] == image["EXPOSE"].split()
    command = json.loads(image["CMD"])
    assert mounted(venue, command[command.index("--config") + 1]).is_file()


def test_prometheus_and_grafana_find_their_files_and_each_other(services):
    prometheus, grafana = services["prometheus"], services["grafana"]
    (job,) = read_yaml(mounted(prometheus, "/etc/prometheus/prometheus.yml").read_text())[0]["scrape_configs"]
    assert job["static_configs"][0]["targets"] == [f"venue:{services['venue']['ports'][1]['target']}"]
    assert job["authorization"]["credentials_file"] == f"/run/secrets/{prometheus['secrets'][0]['source']}"
    provisioning = mounted(grafana, "/etc/grafana/provisioning")
    (source,) = read_yaml((provisioning / "datasources/prometheus.yml").read_text())[0]["datasources"]
    assert source["url"] == f"http://prometheus:{prometheus['ports'][0]['target']}"
    (provider,) = read_yaml((provisioning / "dashboards/athex-sim.yml").read_text())[0]["providers"]
    home = mounted(grafana, grafana["environment"]["GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH"])
    assert home.parent == mounted(grafana, provider["options"]["path"])
    assert {panel["datasource"]["uid"] for panel in json.loads(home.read_text())["panels"]} == {source["uid"]}
