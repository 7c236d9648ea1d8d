"""What holds of any day: the invariants, sameness, clock jumps and restarts. Here the operator meddles freely."""

import subprocess
import sys
from collections import Counter
from contextlib import suppress
from functools import cache
from pathlib import Path
from random import Random

import pytest
from msgspec.structs import replace

from engine.events import OrderEvent
from engine.model import INHERIT, MarketError
from engine.prices import PERCENT
from engine.state import Saved
from tests.engine.desk import through_the_journal
from tests.engine.inspector import Inspector
from tests.engine.random_days import FIXED_PLANS, story, view_of_engine

SOME_PLANS = FIXED_PLANS[::3]


def meddle(desk, dice):
    symbol = dice.choice("XY")
    instrument = desk.market.instruments[symbol]
    price = instrument.ticks.round_to_nearest(instrument.reference_price * dice.randint(96, 104), 100)
    limit = dice.choice([None, INHERIT, INHERIT, 2 * PERCENT, 25 * PERCENT])
    dice.choice(
        [
            lambda: desk.operator("set_limits", symbol=symbol, **{dice.choice(["floor", "ceiling"]): price}),
            lambda: desk.operator("set_limits", symbol=symbol, **{dice.choice(["daily", "static", "dynamic"]): limit}),
            lambda: desk.operator("set_start_price", price, symbol=symbol),
            lambda: desk.operator("trade_pre_agreed", 1, price, 100, symbol=symbol),
            lambda: desk.cancel_trade(desk.market.last_trade_id - dice.randrange(3)),
        ]
    )()


def play(desk, plan, before_each=lambda number: None):
    """The meddling takes the day away from its story, so a command may find its order gone."""
    dice = Random(plan.seed)
    for number, (name, args, options) in enumerate(story(plan).commands):
        before_each(number)
        with suppress(MarketError):
            if name not in ("amend", "cancel") or args[0] in desk.market.orders:
                getattr(desk, name)(*args, **options)
            if dice.random() < 0.04:
                meddle(desk, dice)
    return desk


def outcome(desk):
    """A restart may renumber the time stamps, though not reorder them."""
    events = [replace(x, order=replace(x.order, priority=0)) if isinstance(x, OrderEvent) else x for x in desk.events]
    instruments = [(x.state(), x.tally(), list(x.trades())) for x in desk.market.instruments.values()]
    queue = sorted(desk.market.orders, key=lambda order_id: desk.market.orders[order_id].priority)
    return events, instruments, queue, view_of_engine(desk.market), desk.market.next_deadline_ms


@cache
def undisturbed(plan):
    return outcome(play(plan.desk(), plan))


def test_the_invariants_hold_whatever_the_operator_does():
    checked = sum((play(plan.desk(Inspector), plan).checked for plan in FIXED_PLANS), Counter())
    assert checked["auction"] > 100
    assert checked["interrupter"] > 100


def test_the_same_seed_and_inputs_give_the_same_events_in_another_process():
    plan = FIXED_PLANS[0]
    code = "from tests.engine.test_properties import *; print(repr(undisturbed(FIXED_PLANS[0])))"
    options = {"cwd": Path(__file__).parents[2], "capture_output": True, "text": True, "check": True}
    assert subprocess.run([sys.executable, "-c", code], **options).stdout.strip() == repr(undisturbed(plan))


@pytest.mark.parametrize("plan", SOME_PLANS, ids=lambda plan: plan.seed)
def test_one_long_clock_jump_equals_many_short_ones(plan):
    desk, dice = plan.desk(), Random(1)
    jump = desk.until

    def creep(target_ms):
        """By way of random moments, and of the instants just before and at each deadline."""
        while (now_ms := desk.market.now_ms) < target_ms:
            due_ms = desk.market.next_deadline_ms
            jump(min(max(dice.choice([due_ms - 1, due_ms, dice.randint(now_ms, target_ms)]), now_ms + 1), target_ms))
        return jump(target_ms)

    desk.until = creep
    assert outcome(play(desk, plan)) == undisturbed(plan)


@pytest.mark.parametrize("plan", SOME_PLANS, ids=lambda plan: plan.seed)
def test_a_market_restored_from_its_changes_after_every_call_and_step_goes_on_identically(plan):
    assert outcome(play(plan.desk(restarts=True), plan)) == undisturbed(plan)


@pytest.mark.parametrize("plan", SOME_PLANS, ids=lambda plan: plan.seed)
def test_a_snapshot_taken_while_trading_goes_on_restores_the_market_with_the_changes_since_it_began(plan):
    desk, slices, since = plan.desk(), [], []
    snapshot = None

    def keep_snapshots(number):
        nonlocal snapshot
        if snapshot is None:
            slices.clear(), since.clear()
            snapshot = desk.market.snapshot()
            desk.record.listeners = [since.append]
        if number % 7:
            return
        if (changes := next(snapshot, None)) is not None:
            slices.append(through_the_journal(changes))
            return
        saved, snapshot = Saved(), None
        for changes in slices + since:
            saved.apply(changes)
        saved.orders, desk.record.saved = desk.record.saved.orders, saved
        desk.restart()

    assert outcome(play(desk, plan, keep_snapshots)) == undisturbed(plan)
