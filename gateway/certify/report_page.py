"""The report as one HTML page, with no script and nothing to fetch."""

import json
from collections import Counter
from html import escape
from importlib.resources import files
from typing import Any

from gateway.certify.catalogue import PROFILES

POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_TONES = {"passed": "good", "certified": "good", "failed": "bad", "error": "bad"}
_WHO = {"client": "client →", "venue": "← venue", "told": "told", "played": "played", "answered": "answered"}
_ENVELOPE = {8, 9, 10, 35, 49, 52, 56, 60}  # left out of a message's one line


class _Html(str):
    """Markup that we wrote. Any other string is text."""

    __slots__ = ()


def _h(tag: str, *children: Any) -> _Html:
    parts = [part for child in children for part in (child if isinstance(child, list) else [child])]
    inner = "".join(part if isinstance(part, _Html) else escape(str(part)) for part in parts)
    return _Html(f"<{tag}>{inner}</{tag.partition(' ')[0]}>")


def page(report: dict[str, Any]) -> bytes:
    settings = report["configuration"]
    title = f"Certification of {settings['comp_id']}"
    facts = {
        "Run": f"{report['id']}, begun {report['created']}",
        "Sessions": f"{settings['comp_id']} and {settings['drop_copy_comp_id']}, to {settings['target_comp_id']}",
        "Dialect": settings["dialect"],
        "Version": f"athex-sim {report['version']}",
        "Seed": report["seed"],
    }
    by_profile = {profile: [case for case in report["cases"] if case["profile"] == profile] for profile in PROFILES}
    body = _h(
        "body",
        _h("h1", title),
        _h(f'p class="result {_TONES.get(report["result"], "warn")}"', report["summary"]),
        _h('p class="muted"', report["statement"]),
        _h(
            'div class="top"',
            _h("dl", [part for name, value in facts.items() for part in (_h("dt", name), _h("dd", value))]),
            _h("table", [_tally(profile, cases, report) for profile, cases in by_profile.items()]),
        ),
        [_h("section", _h("h2", PROFILES[key]), list(map(_case, cases))) for key, cases in by_profile.items() if cases],
        _h("h2", "Configuration"),
        _h("details", _h("summary", "Every setting"), _h("pre", json.dumps(settings, indent=2, ensure_ascii=False))),
    )
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
    )
    style = _Html((files("gateway.certify") / "report.css").read_text("utf-8"))
    whole = _h('html lang="en"', _h("head", _Html(head), _h("title", title), _h("style", style)), body)
    return f"<!doctype html>\n{whole}\n".encode(errors="replace")


def _badge(verdict: str) -> _Html:
    return _h(f'span class="badge {_TONES.get(verdict, "warn")}"', verdict)


def _tally(profile: str, cases: list[dict[str, Any]], report: dict[str, Any]) -> _Html:
    counts = Counter(case["verdict"] for case in cases)
    words = ", ".join(f"{count} {verdict}" for verdict, count in counts.items()) or "not in this run"
    is_part = cases and profile in report["profiles_not_run_whole"]
    return _h("tr", _h("th", PROFILES[profile]), _h("td", words, " (only some of its cases)" if is_part else ""))


def _case(case: dict[str, Any]) -> _Html:
    attempts = case["attempts"]
    heading = _h(
        "summary",
        _badge(case["verdict"]),
        _h("span", _h("b", case["title"]), " ", _h("code", case["id"]), _h('span class="reason"', case["reason"])),
    )
    shown = [_attempt(attempt, place, len(attempts)) for place, attempt in reversed(list(enumerate(attempts, 1)))]
    return _h('details class="case"' + (" open" if case["verdict"] == "failed" else ""), heading, shown)


def _attempt(attempt: dict[str, Any], place: int, count: int) -> _Html:
    about = f"Attempt {place} of {count}, at {attempt['started']}, {attempt['seconds']:.1f} s"
    about += "" if attempt["seed"] is None else f", seed {attempt['seed']}"
    earlier = [". ", _badge(attempt["verdict"]), " ", attempt["reason"]] if place < count else []
    return _h('div class="attempt"', _h('p class="muted"', about, earlier), list(map(_line, attempt["evidence"])))


def _line(line: dict[str, Any]) -> _Html:
    lead = [_h("time", line["time"][11:23]), _h('span class="who"', _WHO[line["kind"]])]
    if "fields" not in line:
        return _h(f'p class="line {line["kind"]}"', lead, _h("span", line["text"]))
    fields = line["fields"]
    gist = [f"{f['name'] or f['tag']} {f['meaning'] or f['value']}" for f in fields if f["tag"] not in _ENVELOPE]
    decoded = "\n".join(f"{f['tag']:>5}  {f['name']:<24} {f['value']}  {f['meaning']}".rstrip() for f in fields)
    summary = _h(f'summary class="line {line["kind"]}"', lead, _h("span", _h("b", line["name"]), " ", ", ".join(gist)))
    return _h("details", summary, _h("pre", decoded, "\n\n", line["text"]))
