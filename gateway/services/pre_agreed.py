"""The pre-agreed board over TradeCaptureReport (AE). One member reports both sides, or the other answers."""

from collections import Counter
from typing import NamedTuple

from engine.events import Change, DayBegan, Reason, StatusChanged, TradeCancelled
from engine.orders import Board, Side
from engine.prices import format_price
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from gateway.dialects.standard import NO_SYMBOL, SIDES
from gateway.services.deals import Deal, spell
from gateway.services.trade_reports import read_accepted_side, read_deal, read_party, read_terms
from gateway.session.header import text_of
from gateway.trading.brokers import Broker
from gateway.trading.floor import COPY
from gateway.trading.requests import RefusalError
from gateway.venue.venue import Venue

REPORT, ACKNOWLEDGEMENT = b"AE", b"AR"
TOPIC = "pre-agreed"
MOST_PENDING = 1_000  # submitted by one member
MOST_TRADES_KEPT = 10_000  # so that both sides can be told if the operator cancels one

SUBMIT, ALLEGED, ACCEPT, DECLINE, CANCEL, BREAK = 0, 1, 2, 3, 6, 7  # TradeReportType(856)
NEW, TRANS_CANCEL = 0, 1  # TradeReportTransType(487)
REJECT_REASONS = {"BAD_PARTIES": 1, "UNKNOWN_SYMBOL": 2, "MEMBER_SUSPENDED": 3, "UNSUPPORTED": 4}  # tag 751, or else 99


class Outcome(NamedTuple):
    report_type: int
    exec_type: bytes


PENDING, CROSSED, ACCEPTED = Outcome(ALLEGED, b"0"), Outcome(SUBMIT, b"F"), Outcome(ACCEPT, b"F")
DECLINED, WITHDRAWN, LAPSED = Outcome(DECLINE, b"4"), Outcome(CANCEL, b"4"), Outcome(CANCEL, b"C")
BROKEN = Outcome(BREAK, b"H")


class PreAgreed:
    def __init__(self, venue: Venue) -> None:
        self._venue, self._floor = venue, venue.floor
        self._pending: dict[bytes, Deal] = {}  # by name
        self._traded: dict[int, Deal] = {}  # by the trade's id
        self._submitted: Counter[str] = Counter()  # how many of each member's are pending
        self._steps = {SUBMIT: self._submit, ACCEPT: self._accept, DECLINE: self._decline, CANCEL: self._withdraw}
        venue.dispatcher.handlers[REPORT] = self._on_report
        venue.dispatcher.refusers[REPORT] = self._refuse
        venue.floor.listeners[StatusChanged].insert(0, self._lapse)
        venue.floor.listeners[TradeCancelled].append(self._on_trade_cancelled)
        venue.floor.listeners[DayBegan].append(self._forget_the_day)
        venue.reset_hooks.append(self._on_reset)
        for deal in sorted(venue.notes.under(TOPIC, Deal).values(), key=lambda deal: deal.number):
            self._index(deal)

    # Requests

    def _on_report(self, broker: Broker, message: Message) -> None:
        fields, ledger = message.fields, self._floor.ledger
        report_id, report_type = fields[tags.TRADE_REPORT_ID], int(fields.get(tags.TRADE_REPORT_TYPE, SUBMIT))
        transaction = int(fields.get(tags.TRADE_REPORT_TRANS_TYPE, NEW))
        if (transaction, report_type) == (TRANS_CANCEL, SUBMIT):
            report_type = CANCEL
        name = broker.name_prefix + b"\x01" + report_id  # no ClOrdID begins with the delimiter
        try:
            if name in ledger.names:
                raise RefusalError("DUPLICATE_REQUEST", f"TradeReportID {text_of(report_id)} was already used today")
            if report_type not in self._steps or (report_type == SUBMIT and transaction != NEW):
                text = "TradeReportType(856) is 0 to submit a new report, 2 to accept, 3 to decline or 6 to withdraw"
                raise RefusalError("UNSUPPORTED", text)
            self._steps[report_type](broker, message)
        except RefusalError as refusal:
            self._refuse(broker, message, refusal.reason)
        else:
            ledger.name(name, 0)

    def _submit(self, broker: Broker, message: Message) -> None:
        deal = read_deal(broker, message, self._floor)
        self._check_market(deal)
        is_cross = bool(deal.parties[deal.other_side].comp_id)
        if not is_cross and self._submitted[broker.member.name] >= MOST_PENDING:
            text = f"{MOST_PENDING} of this member's reports await an answer, which is the limit: withdraw one"
            raise RefusalError("TOO_MANY_REPORTS", text)
        deal.number = self._floor.next_order_id()
        if is_cross:
            self._trade(broker, message, deal, CROSSED)
        else:
            self._keep(deal)
            self._acknowledge(broker, message, deal, PENDING)
            self._tell(deal, deal.other_side, PENDING)

    def _accept(self, broker: Broker, message: Message) -> None:
        deal = self._find(broker, message, is_own=False)
        own = read_accepted_side(broker, message, deal, self._floor)
        method = int(message.fields.get(tags.TRD_SUB_TYPE, deal.method))
        terms = (*read_terms(message.fields, self._floor), method)
        if terms != (deal.symbol, deal.price, deal.quantity, deal.method) or own is None:
            what = f"{deal.other_side.name.lower()} {deal.quantity} {deal.symbol} at {format_price(deal.price)}"
            text = f"you are alleged to {what} by method 6-{deal.method}: repeat those terms, or decline"
            raise RefusalError("REPORT_MISMATCH", text)
        submitter = self._floor.members.get(deal.submitter.member)
        if submitter is not None and submitter.is_suspended:
            raise RefusalError("MEMBER_SUSPENDED", f"the operator has suspended {submitter.name}")
        self._check_market(deal)
        self._drop(deal)
        deal.parties[deal.other_side] = read_party(broker, message, own)
        self._trade(broker, message, deal, ACCEPTED)

    def _decline(self, broker: Broker, message: Message) -> None:
        deal = self._find(broker, message, is_own=False)
        deal.parties[deal.other_side].report_id = message.fields[tags.TRADE_REPORT_ID]
        self._acknowledge(broker, message, deal, DECLINED)
        self._end(deal, DECLINED, Reason("DECLINED", f"{broker.member.name} has declined the trade"))

    def _withdraw(self, broker: Broker, message: Message) -> None:
        deal = self._find(broker, message, is_own=True)
        self._acknowledge(broker, message, deal, WITHDRAWN)
        self._end(deal, WITHDRAWN, Reason("WITHDRAWN", f"{broker.member.name} has withdrawn its report"))

    def _find(self, broker: Broker, message: Message, is_own: bool) -> Deal:
        """The member's pending deal, by the allegation's TradeReportID or else by the submitter's."""
        reference = message.fields.get(tags.TRADE_REPORT_REF_ID)
        if reference is None:
            raise RefusalError("MISSING_FIELD", "name the report that this one answers in TradeReportRefID(572)")

        def concerns(deal: Deal) -> bool:
            return deal.parties[deal.first_side if is_own else deal.other_side].member == broker.member.name

        if not is_own and (deal := self._pending.get(reference)) and concerns(deal):
            return deal
        found = [each for each in self._pending.values() if each.submitter.report_id == reference and concerns(each)]
        found = [each for each in found if each.submitter.comp_id == broker.comp_id] or found
        if len(found) != 1:
            raise RefusalError("UNKNOWN_REPORT", f"{text_of(reference)} does not name a report that is pending for you")
        return found[0]

    def _check_market(self, deal: Deal) -> None:
        if reason := self._venue.market.check_pre_agreed(deal.symbol, deal.method, deal.price, deal.quantity):
            raise RefusalError(reason.code, reason.text)

    def _trade(self, broker: Broker, message: Message, deal: Deal, outcome: Outcome) -> None:
        market = self._venue.market
        self._floor.publish(market.trade_pre_agreed(deal.symbol, deal.method, deal.price, deal.quantity))
        deal.trade_id = market.last_trade_id
        self._keep(deal)
        if len(self._traded) > MOST_TRADES_KEPT:
            self._drop(next(iter(self._traded.values())))
        self._acknowledge(broker, message, deal, outcome)
        for side in Side:
            self._tell(deal, side, outcome)

    # The market's events

    def _lapse(self, status: StatusChanged) -> None:
        if status.change is Change.DAY_ENDED:
            for deal in [deal for deal in self._pending.values() if deal.symbol == status.symbol]:
                self._end(deal, LAPSED, Reason("EXPIRED", "the day has ended with the report unanswered"))

    def _on_trade_cancelled(self, event: TradeCancelled) -> None:
        if deal := self._traded.get(event.trade.id):
            self._end(deal, BROKEN, Reason("OPERATOR", f"the operator has cancelled trade {event.trade.id}"))

    def _forget_the_day(self, event: DayBegan | None = None) -> None:
        for deal in [*self._traded.values(), *self._pending.values()]:  # pending only if its instrument was removed
            self._drop(deal)

    def _on_reset(self) -> None:
        for deal in list(self._pending.values()):
            self._end(deal, WITHDRAWN, Reason("OPERATOR", "the operator has reset the market"))
        self._forget_the_day()

    # The record

    def _index(self, deal: Deal) -> None:
        if deal.trade_id is None:
            self._pending[deal.name] = deal
            self._submitted[deal.submitter.member] += 1
        else:
            self._traded[deal.trade_id] = deal

    def _keep(self, deal: Deal) -> None:
        self._index(deal)
        self._venue.notes.put(f"{TOPIC}/{deal.number}", deal)

    def _drop(self, deal: Deal) -> None:
        if deal.trade_id is None:
            del self._pending[deal.name]
            self._submitted[deal.submitter.member] -= 1
        else:
            del self._traded[deal.trade_id]
        self._venue.notes.delete(f"{TOPIC}/{deal.number}")

    # Answers

    def _end(self, deal: Deal, outcome: Outcome, reason: Reason) -> None:
        self._drop(deal)
        for side in Side:
            self._tell(deal, side, outcome, reason)

    def _tell(self, deal: Deal, side: Side, outcome: Outcome, reason: Reason | None = None) -> None:
        """The submitter hears on its own session, and the other member on all of its."""
        party, member = deal.parties[side], self._floor.members.get(deal.parties[side].member)
        if member is None:
            return
        is_alleged = outcome is PENDING
        own_id = b"%b-%b%b" % (deal.name, SIDES[side], outcome.exec_type)
        heading = body(
            [
                (tags.TRADE_REPORT_ID, deal.name if is_alleged else own_id),
                (tags.TRADE_REPORT_TRANS_TYPE, NEW if reason is None else TRANS_CANCEL),
                (tags.TRADE_REPORT_TYPE, outcome.report_type),
                (tags.EXEC_TYPE, outcome.exec_type),
                (tags.TRADE_REPORT_REF_ID, deal.submitter.report_id if is_alleged else party.report_id or deal.name),
                (tags.SECONDARY_TRADE_REPORT_ID, deal.name),
                (tags.PREVIOUSLY_REPORTED, False),
            ]
        )
        text = body([(tags.TEXT, str(reason or ""))])  # the last field of the side's entry
        trade_date = f"{self._venue.market.day:%Y%m%d}".encode()
        is_submitter = party.member == deal.submitter.member
        traders = [each for each in member.traders if each.comp_id == party.comp_id or not is_submitter]
        for broker in traders + member.drop_copies:
            fields = heading + spell(deal, side, broker.dialect, trade_date) + text
            route = party.route if broker.comp_id == party.comp_id else b""
            broker.session.send(REPORT, fields + COPY if broker.is_drop_copy else route + fields)

    def _acknowledge(self, broker: Broker, message: Message, deal: Deal, outcome: Outcome) -> None:
        self._reply(
            broker,
            message,
            [
                (tags.EXEC_TYPE, outcome.exec_type),
                (tags.TRD_RPT_STATUS, 0),
                (tags.SECONDARY_TRADE_REPORT_ID, deal.name),
                (tags.TRD_MATCH_ID, deal.trade_id),
                (tags.SECONDARY_EXEC_ID, deal.trade_id),
            ],
        )

    def _refuse(self, broker: Broker, message: Message, reason: Reason) -> None:
        self._venue.acceptor.tallies.refusals[reason.code] += 1
        why = tags.TRADE_REPORT_REJECT_REASON, REJECT_REASONS.get(reason.code, 99)
        self._reply(broker, message, [(tags.EXEC_TYPE, b"8"), (tags.TRD_RPT_STATUS, 1), why, (tags.TEXT, str(reason))])

    def _reply(self, broker: Broker, request: Message, own: list[tuple[int, bytes | str | int | None]]) -> None:
        fields, dialect = request.fields, broker.dialect
        echoed = tags.TRADE_REPORT_ID, tags.TRADE_REPORT_TYPE, tags.TRD_SUB_TYPE, tags.TRADE_REPORT_REF_ID
        answer = body([*[(tag, fields.get(tag)) for tag in echoed], *own, (tags.TRANSACT_TIME, dialect.transact_time)])
        instrument = dialect.instrument(self._floor.directory.as_named(fields) or NO_SYMBOL)
        broker.session.reply(request, ACKNOWLEDGEMENT, answer + instrument + dialect.board(Board.PRE_AGREED))
