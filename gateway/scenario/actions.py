"""The operator's actions that a scenario can name, and the request to the API that each stands for."""

from gateway.scenario import words

# The route, and the keys of its body.
_ACTIONS: dict[str, tuple[str, tuple[str, ...]]] = {
    "halt": ("/api/instruments/{symbol}/halt", ()),
    "resume": ("/api/instruments/{symbol}/resume", ()),
    "limits": (
        "/api/instruments/{symbol}/limits",
        ("floor", "ceiling", "daily_limit", "static_limit", "dynamic_limit"),
    ),
    "start-price": ("/api/instruments/{symbol}/start-price", ("price",)),
    "interrupt": ("/api/instruments/{symbol}/interrupt", ("limit", "direction")),
    "extend": ("/api/instruments/{symbol}/extend", ("rule",)),
    "cancel": ("/api/orders/{order}/cancel", ()),
    "fill": ("/api/orders/{order}/fill", ("quantity",)),
    "cancel-trade": ("/api/trades/{trade}/cancel", ()),
    "suspend": ("/api/members/{member}/suspend", ()),
    "reinstate": ("/api/members/{member}/reinstate", ()),
}
_NEEDED_KEYS = {
    "start-price": "price=PRICE",
    "interrupt": "limit=static|dynamic",
    "extend": "rule=price-tolerance|market-orders",
}


def request_for(action: str, text: str) -> tuple[str, dict[str, str]]:
    """Its route and its body. Raises ValueError."""
    action = words.one_of(action, _ACTIONS, "an action of the operator")
    route, keys = _ACTIONS[action]
    given = words.settings(text, keys)
    if (needed := _NEEDED_KEYS.get(action)) and needed.partition("=")[0] not in given:
        raise ValueError(f"{action} needs {needed}")
    return route, given
