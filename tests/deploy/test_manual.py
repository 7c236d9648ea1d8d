import re

from tests.deploy.programs import DEPLOY, PROJECT


def first_column(section):
    text = (PROJECT / "docs/deployment.md").read_text().split(f"## {section}\n")[1].split("\n## ")[0]
    return {name for cell in re.findall(r"^\|(.*?)\|", text, re.MULTILINE) for name in re.findall(r"`(\w+)`", cell)}


def test_the_manual_lists_every_alert():
    assert first_column("Alerts") == set(re.findall(r"alert: (\w+)", (DEPLOY / "prometheus/alerts.yml").read_text()))
