"""The requests for market data that a candidate is told to send."""

from fix_dictionary import tags
from gateway.certify.instructions import Terms, market_data_differences, market_data_sentence
from gateway.certify.watch import EndedError, Seen, Watch
from gateway.client.initiator import LOGON

_REQUEST, _REJECTS = b"V", (b"Y", b"j")


async def tell_market_data(watch: Watch, what: str, symbol: str, entries: list[str] | None = None) -> None:
    wanted = entries or []
    if what == "subscribe" and (renewed := _since_logon(watch, symbol, wanted)):
        request = renewed[-1]
    else:
        details: Terms = {"entries": entries} if entries else {}
        watch.instruct(what, market_data_sentence(what, symbol, wanted), symbol=symbol, **details)
        request = await watch.claim(_REQUEST, len(watch.seen))
        watch.candidate.withdraw()
    watch.claimed.add(request.place)
    differences, request_id = (
        market_data_differences(request.message, what, symbol, wanted),
        request.get(tags.MD_REQ_ID),
    )
    if what == "unsubscribe" and request_id not in [one.get(tags.MD_REQ_ID) for one in _subscriptions(watch, symbol)]:
        differences.append(f"its MDReqID(262) is {request_id}, not that of the subscription")
    if differences:
        raise EndedError(f"{request} is not as told: {'; '.join(differences)}")
    await watch.caught_up()
    for refusal in watch.all(False, _REJECTS, request.place):
        if refusal.get(tags.MD_REQ_ID) == request_id or refusal.get(tags.REF_SEQ_NUM) == str(request.number):
            raise EndedError(f"the venue refused {request}: {refusal.get(tags.TEXT)}")
    watch.findings.append("each MarketDataRequest was as told")


def _since_logon(watch: Watch, symbol: str, entries: list[str]) -> list[Seen]:
    """A client may renew its subscriptions by itself when it logs on again, and then needs no telling."""
    logons = [one.place for one in watch.seen if one.inbound and one.message.kind == LOGON]
    renewed = _subscriptions(watch, symbol, entries) if logons else []
    return [one for one in renewed if one.place > logons[-1] and one.place not in watch.claimed]


def _subscriptions(watch: Watch, symbol: str, entries: list[str] | None = None) -> list[Seen]:
    requests = [one for one in watch.seen if one.inbound and one.message.kind == _REQUEST and not one.is_resent]
    return [one for one in requests if not market_data_differences(one.message, "subscribe", symbol, entries or [])]
