import re
import tomllib
from pathlib import Path

from gateway.config.explanations import keys_by_table

PAGE = (Path(__file__).parents[2] / "docs/configuration.md").read_text("utf-8")
TABLES = {
    name.removesuffix(".A"): dict(re.findall(r"(?m)^\| `(\w+)` \| (.*?) \|", text))
    for name, text in re.findall(r"(?ms)^### `\[+([\w.]+)\]+`$(.*?)(?=^##)", PAGE)
}


def example(language):
    return re.search(f"(?s)```{language}\n(.*?)```", PAGE)[1]


def test_manual_has_exactly_the_models_keys():
    model = {name: set(keys) for name, keys in keys_by_table().items() if name}
    assert {name: set(keys) for name, keys in TABLES.items()} == model


def test_writing_out_the_manuals_defaults_changes_nothing(load):
    required = {name: entries[0] for name, entries in tomllib.loads(example("toml")).items()}
    text = ""
    for name, defaults in TABLES.items():
        written = {key: default.strip("`") for key, default in defaults.items() if re.fullmatch("`[^`]*`", default)}
        written |= {key: repr(value) for key, value in required.get(name, {}).items()}
        if written:
            text += f"[[{name}]]\n" if name in required else f"[{name}]\n"
            text += "".join(f"{key} = {value}\n" for key, value in written.items())
    assert "clock_jump_days = 366" in text
    assert load(text).public() == load(example("toml")).public()


def test_manuals_spreadsheet_is_read(load):
    Path("sheet.csv").write_text(example("csv"), "utf-8")
    first, second = load('[venue]\ninstruments_csv = "sheet.csv"').listings()
    assert (first.static_limit, second.start_price, second.market_maker) == (125_000, 124_000, False)
