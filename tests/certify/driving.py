import re
from pathlib import Path

MANUAL = (Path(__file__).parents[2] / "docs/certification.md").read_text("utf-8")


def example(language):
    return re.search(f"(?s)```{language}\n(.*?)```", MANUAL)[1]


async def obey_until(run, client, do):
    """Follows the run up to the first instruction of that kind, which it returns undone."""
    done = None
    while run.is_running:
        told = run.instruction
        if told is None or told is done:
            await run.changed()
        elif told["do"] == do:
            return told
        else:
            done = told
            if answer := await client.obey(told, run.fix.host, run.fix.port, "ATHEX"):
                run.answer(told["id"], answer)
    raise AssertionError(f"the run ended with no `{do}`: {[attempt.reason for attempt in run.attempts]}")
