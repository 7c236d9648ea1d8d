import json
from datetime import date, time
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.model import IndexDefinition, Listing, MarketModel, RuleSet
from engine.segments import SEGMENTS
from gateway.config import Address, demo_config, parse_config
from gateway.config.explanations import keys_by_table
from gateway.config.summary import summary
from gateway.errors import ConfigError

EXAE = '[[instrument]]\nsymbol = "EXAE"\nsegment = "main-high"\nstart_price = "5.00"\n'
FULL = """
[venue]
seed = 7
rules = "legacy"
holidays = [2026-03-25, "2026-01-06"]
retention = { days = 1, bytes = "1.5 MiB" }
[clock]
start = 2026-03-02T10:00:00
speed = 0.5
[interrupter]
extension_s = 30
tolerance_share = "12.5%"
[day.A]
closing_auction = "none"
end = 17:30:00
[[session]]
comp_id = "ΜΕΛΟΣ"
reset_at = "4:00"
[[instrument]]
symbol = "ΟΠΑΠ"
segment = "alternative"
start_price = 1.1003
isin = "grs419003009"
tick = 0.0001
daily_limit = "none"
static_limit = 4.35
minimum_6_2 = 1e5
[[index]]
symbol = "GD"
base = 1000
weights = { "ΟΠΑΠ" = 0.25 }
"""


def test_empty_file_is_the_engines_own_model():
    assert parse_config({}, Path(), "x").market_model() == MarketModel()


def test_numbers_reach_the_engine_exactly(load):
    config = load(FULL)
    overrides = {"daily_limit": None, "static_limit": 43_500, "pre_agreed_minimums": (0, 10**9, 0)}
    assert config.listings() == [Listing("ΟΠΑΠ", "alternative", 11_003, "GRS419003009", 1, **overrides)]
    assert config.index_definitions() == [IndexDefinition("GD", 10_000_000, {"ΟΠΑΠ": 250_000})]
    assert config.venue.retention.bytes == 1_572_864


def test_times_and_shares_override_the_rule_set_one_by_one(load):
    model = load(FULL).market_model()
    assert model.rules == RuleSet("legacy", pre_call_ms=300_000, extension_ms=30_000, tolerance_share=125_000)
    day = model.days["A"]
    assert (day.pre_call, day.closing_auction, day.end) == (time(10, 15), None, time(17, 30))
    assert model.holidays == (date(2026, 1, 6), date(2026, 3, 25))


@pytest.mark.parametrize(
    ("start", "start_ms"),
    [
        ("2026-03-02T10:00:00", 1_772_438_400_000),
        ("2026-03-02T08:00:00.5Z", 1_772_438_400_500),
        ('"2026-07-01 03:00"', 1_782_864_000_000),
    ],
)
def test_start_is_athens_time_unless_it_has_an_offset(load, start, start_ms):
    assert load(f"[clock]\nstart = {start}").clock.start_ms == start_ms


def test_member_and_username_default_to_the_comp_id(load):
    (session,) = load(FULL).sessions
    assert (session.member, session.username, session.reset_at) == ("ΜΕΛΟΣ", "ΜΕΛΟΣ", time(4))


def test_paths_start_from_the_files_folder(load, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path.parent)
    assert load("").venue.data_dir == tmp_path / "data"
    assert load('[venue]\ndata_dir = "a/b"').venue.data_dir == tmp_path / "a/b"


def test_public_form_reads_back_as_the_same_configuration(load):
    config = load(FULL)
    again = parse_config(json.loads(json.dumps(config.public())), Path("elsewhere"), "journal")
    assert dict(again) == dict(config)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1253"])
def test_file_reads_as_windows_saves_it(load, encoding):
    assert load(FULL.replace("\n", "\r\n"), encoding) == load(FULL)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (EXAE.replace("start_price", "start_prise"), "start_prise: is not a known key; did you mean start_price?"),
        (EXAE.replace("main-high", "main-hihg"), 'cse-surveillance (did you mean main-high?); found "main-hihg"'),
        (
            EXAE.replace("5.00", "5.005"),
            "[[instrument]] 1 (EXAE) start_price: 5.005 is off the tick of 0.01; use 5 or 5.01",
        ),
        (EXAE.replace("5.00", "5,00"), "start_price: must be a number written with a decimal point and no comma"),
        (EXAE.replace("5.00", "0.00011"), "start_price: must have at most 4 decimals"),
        (EXAE.replace('"5.00"', "0"), "start_price: must be a number from 0.0001 to 1000000; found 0"),
        (EXAE.replace('"5.00"', "nan"), "start_price: must be a number; found NaN"),
        (EXAE.replace('"5.00"', "true"), "start_price: must be a number; found true"),
        (EXAE.replace("EXAE", "A\\u0001B"), "symbol: must hold no control or invisible character"),
        (EXAE + 'static_limit = "off"', 'static_limit: must be a number, or be "none"; found "off"'),
        (EXAE + 'tick = "rts11-7"', "tick: must be one of athex, rts11-1"),
        (EXAE + "seed = 2", "seed: is not a key here; move it under [venue]"),
        (EXAE + EXAE, "[[instrument]] 2 (EXAE) symbol: EXAE is already used by another instrument"),
        (
            EXAE + '[[index]]\nsymbol = "EXAE"\nbase = 1\nweights = {EXAE = 1}',
            "[[index]] 1 (EXAE) symbol: EXAE is already",
        ),
        (
            EXAE + '[[index]]\nsymbol = "GD"\nbase = 1\nweights = {EXA = 1}',
            "EXA is not an instrument; did you mean EXAE?",
        ),
        (
            EXAE + EXAE.replace("EXAE", "B") + "[limits]\ninstruments = 1",
            "[limits] instruments: is 1, but 2 are configured",
        ),
        ('[[session]]\nmember = "M"', "[[session]] 1 comp_id: is missing; add it"),
        ('[session]\ncomp_id = "B"', "[session]: must be written in double brackets, [[session]]"),
        ('[[sessions]]\ncomp_id = "B"', "sessions: is not a known key; did you mean session?"),
        ("[venue]\nholidays = ['25/03/2026']", "[venue] holidays: must be a date, year first"),
        ("[venue.retention]\nbytes = 'lots'", "[venue] retention.bytes: must be a number of bytes"),
        ("[venue]\nsessions_csv = 'gone.csv'", "[venue] sessions_csv: must name a file that can be read"),
        (
            "[venue]\nrules = legacy",
            "is not valid TOML: Invalid value (at line 2, column 9); text needs straight quotes",
        ),
        ("[clock]\nspeed = -1", "[clock] speed: must be a number from 0 to 1000000; found -1"),
        ("[clock]\nstart = 10:31:00", "[clock] start: must be a date and a time"),
        ("[day.B]\nend = 16:00:00", "[day.B]: end (16:00:00) must be later than continuous_until (17:00:00)"),
        ("[day.E]\nend = 16:00:00", "[day.E]: must be one of A, B, C, D"),
        ("[fix]\nlisten = 9878", "[fix] listen: must be a host and a port"),
        ("[fix]\nlisten = '127.0.0.1:9880'", "[fix] listen and [http] listen are both 127.0.0.1:9880"),
        ("[fix]\ntls_key = 'venue.toml'", "[fix]: tls_key needs tls_cert"),
        ("[fix]\ntls_client_ca = 'venue.toml'", "[fix]: tls_client_ca needs TLS"),
        ("[limits]\noutput_pause_bytes = '17 MiB'", "[limits]: output_pause_bytes (17825792) must not be above"),
    ],
)
def test_refusal_names_the_file_the_key_and_the_fix(refusal, text, line):
    said = refusal(text)
    assert said.startswith("venue.toml: ")
    assert line in said


VALUES = st.recursive(
    st.booleans() | st.integers() | st.decimals() | st.text(max_size=8) | st.dates() | st.times() | st.datetimes(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=3,
)


@settings(max_examples=400, deadline=None, database=None, derandomize=True)
@given(st.sampled_from([(table, key) for table, keys in keys_by_table().items() for key in keys]), VALUES)
def test_any_value_under_any_key_is_read_or_refused(place, value):
    name, key = place
    table = {
        "session": [{"comp_id": "B"}],
        "instrument": [{"symbol": "X", "segment": "etf", "start_price": 5}],
        "index": [{"symbol": "I", "base": 1, "weights": {"X": 1}}],
    }
    home = table
    for step in filter(None, name.replace("day", "day.A").split(".")):
        home = home.setdefault(step, {})
    (home[0] if isinstance(home, list) else home)[key] = value
    try:
        lines = list(summary(parse_config(table, Path(), "x")))
    except ConfigError as error:
        lines = [str(error)]
    assert lines[0].startswith(("[venue]", "x: "))


@pytest.mark.parametrize(
    ("text", "is_loopback"),
    [("127.8.0.1:0", True), ("[::1]:80", True), ("localhost:65535", True), ("0.0.0.0:1", False), ("[::]:1", False),
     ("127.0.0.1.example:1", False)],
)  # fmt: skip
def test_address_knows_loopback_and_prints_as_written(text, is_loopback):
    assert (str(Address.parse(text)), Address.parse(text).is_loopback) == (text, is_loopback)


@pytest.mark.parametrize("text", ["", ":80", "::1:80", "[nope]:80", "a..b:80", "host", "host:65536", "http://a:80"])
def test_bad_address_on_the_command_line_names_its_flag(load, text):
    with pytest.raises(ConfigError, match=r"^--fix-listen must"):
        load("").with_addresses(text, None)


@pytest.mark.parametrize(("today", "day"), [(6, 6), (7, 9), (8, 9)])
def test_demo_market_has_every_segment_and_starts_on_a_weekday(tmp_path, today, day):
    config = demo_config(tmp_path, date(2026, 3, today))
    assert config.clock.start.isoformat() == f"2026-03-0{day}T10:31:00"
    assert {listing.segment for listing in config.listings()} == set(SEGMENTS)
    assert config.listings()[0] == Listing("EXAE", "main-high", 50_000)
