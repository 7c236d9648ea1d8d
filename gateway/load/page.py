"""The HTML report: one file, which loads nothing."""

from collections.abc import Iterable, Sequence
from html import escape

from gateway.errors import one_line
from gateway.load.plots import Series, linear_axis, log_axis, percentile_axis, plot
from gateway.load.result import Result
from gateway.load.summary import STEP_HEADINGS, headline, milliseconds, rows, step_cells

_STYLE = """
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b2430; --soft: #5b6676; --rule: #e1e5ea;
  --first: #1769c2; --second: #c96a00; --third: #8a94a3; --good: #16794a; --bad: #c0272d }
@media (prefers-color-scheme: dark) { :root { --page: #11161d; --card: #1a212b; --ink: #e6eaf0; --soft: #9aa6b6;
  --rule: #2c3643; --first: #62aaf7; --second: #f5a545; --third: #76828f; --good: #4cc38a; --bad: #ff7b7f } }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif }
main { max-width: 980px; margin: auto; padding: 24px 16px; display: grid; gap: 14px; grid-template-columns: 100% }
h1 { font-size: 24px; margin: 0 } h2 { font-size: 16px; margin: 0 } p { margin: 0; overflow-wrap: anywhere }
header p, footer, dt, figcaption span, th { color: var(--soft) } footer { font-size: 13px }
section, figure, .tiles div, .note { background: var(--card); border: 1px solid var(--rule); border-radius: 8px;
  padding: 12px 16px; margin: 0; break-inside: avoid }
.passed { color: var(--good) } .failed { color: var(--bad) }
.note { border-left: 4px solid var(--second) } .note.failure { border-left-color: var(--bad) }
.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); gap: 14px; margin: 0 }
dt { font-size: 13px } dd { margin: 0; font-size: 22px; font-weight: 600; white-space: nowrap }
figcaption { display: flex; flex-wrap: wrap; gap: 4px 14px; align-items: baseline; font-size: 13px }
figcaption h2 + span { margin-right: auto }
.key::before { content: ""; display: inline-block; width: 16px; margin: 0 6px 3px 0; border-top: 3px solid var(--c) }
.first { --c: var(--first) } .second { --c: var(--second) } .third { --c: var(--third) }
.wide { overflow-x: auto } svg { display: block; width: 100%; min-width: 640px; margin-top: 6px }
text { fill: var(--soft); font-size: 12px } .grid { stroke: var(--rule) }
.line { fill: none; stroke: var(--c); stroke-width: 2; stroke-linejoin: round; stroke-linecap: round }
.line.third { stroke-width: 1.25 }
table { border-collapse: collapse; width: 100%; margin-top: 6px; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: 5px 16px 5px 0; border-top: 1px solid var(--rule) }
th { font-weight: 400; white-space: nowrap } .numbers :is(th, td) { text-align: right; white-space: nowrap }
li { overflow-wrap: anywhere }
"""


def as_html(result: Result) -> str:
    verdict = "passed" if result.passed else "failed"
    notes = [
        *(_note("failure", said) for said in result.failures),
        *(_note("warning", said) for said in result.warnings),
    ]
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Load test {verdict} · athex-sim</title><style>{_STYLE}</style></head><body><main>
<header><h1>Load test <span class="{verdict}">{verdict}</span></h1><p>{_safe(headline(result))}</p></header>
{"".join(notes)}{_mismatches(result)}{_tiles(result)}{_plots(result)}{_steps(result)}
<section><h2>Figures</h2><table>{"".join(_row([name], [said]) for name, said in rows(result))}</table></section>
<footer>Latency runs from when a request was due to be sent until its first answer was read.
Started {result.setup.started_at} by athex-sim {result.setup.version}, an independent simulator.</footer>
</main></body></html>
"""


def _safe(text: str) -> str:
    return escape(one_line(text))


def _note(kind: str, said: str) -> str:
    return f'<p class="note {kind}"><b>{kind.title()}:</b> {_safe(said)}.</p>'


def _row(headings: Iterable[str], cells: Iterable[str] = ()) -> str:
    parts = [*(f"<th>{_safe(said)}</th>" for said in headings), *(f"<td>{_safe(said)}</td>" for said in cells)]
    return f"<tr>{''.join(parts)}</tr>"


def _mismatches(result: Result) -> str:
    items = "".join(f"<li>{_safe(example)}</li>" for example in result.reconciliation.examples)
    return items and f"<section><h2>The first mismatches</h2><ul>{items}</ul></section>"


def _tiles(result: Result) -> str:
    figures, latency = result.figures, result.figures.latency_ms
    tiles = {"Highest rate" if result.steps else "Rate": f"{figures.rate:,.0f}/s"}
    if result.steps and not any(step.held for step in result.steps):
        tiles["Highest rate"] = "none"
    if latency:
        times = {"Median": latency.p50, "p99": latency.p99, "Slowest": latency.max}
        tiles |= {name: f"{milliseconds(value)} ms" for name, value in times.items()}
    tiles |= {"Refused": f"{figures.refused:,}", "Mismatches": f"{sum(result.reconciliation.mismatches.values()):,}"}
    cells = "".join(f"<div><dt>{name}</dt><dd>{said}</dd></div>" for name, said in tiles.items())
    return f'<dl class="tiles">{cells}</dl>'


def _plots(result: Result) -> str:
    points = result.timeline
    if not points or not result.distribution:
        return ""
    seconds = linear_axis("Seconds", points[-1].time_s, 12)
    rates = [
        Series("sent", "second", [(point.time_s, point.sent_rate) for point in points]),
        Series("answered", "first", [(point.time_s, point.answer_rate) for point in points]),
    ]
    latencies = [
        Series("slowest", "third", [(point.time_s, point.max_ms) for point in points]),
        Series("p99", "second", [(point.time_s, point.p99_ms) for point in points]),
        Series("median", "first", [(point.time_s, point.p50_ms) for point in points]),
    ]
    spread = [Series("", "first", result.distribution)]
    of_step = f" at {result.figures.offered_rate:,.0f} a second" if result.steps else ""
    return (
        plot("Rate", seconds, linear_axis("requests a second", 1.05 * max(_values(rates), default=0)), rates)
        + plot("Latency", seconds, log_axis("milliseconds, log scale", _values(latencies)), latencies)
        + plot(
            f"Latency distribution{of_step}",
            percentile_axis(result.distribution[-1][0]),
            log_axis("milliseconds, log scale", _values(spread)),
            spread,
        )
    )


def _values(series: Sequence[Series]) -> list[float]:
    return [value for line in series for _, value in line.points if value is not None]


def _steps(result: Result) -> str:
    body = "".join(_row([], step_cells(step.figures, step.held)) for step in result.steps)
    table = f'<div class="wide"><table class="numbers">{_row(STEP_HEADINGS)}{body}</table></div>'
    return body and f"<section><h2>The ramp's steps, in requests a second</h2>{table}</section>"
