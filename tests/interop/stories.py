"""What each of the other engines is put through."""

VENUE = {
    "clock": {"start": "2026-03-02T10:31:00", "speed": 0},
    "session": [{"comp_id": "BROKER1"}, {"comp_id": "BROKER2"}],
    "instrument": [{"symbol": "EXAE", "segment": "main-high", "start_price": "5"}],
}
BUY, SELL = 1, 2
PAST_AN_INTERRUPTION_S = 300
INTERRUPTION = {
    "standard": ("55=EXAE|326=2", "55=EXAE|326=1", "55=EXAE|326=3"),
    "athex": ("48=EXAE|5522=H|5531=12|5511=T", "48=EXAE|5522=H|5531=12", "48=EXAE|5522=R|5531=00"),
}


def order(name, side, quantity, price, more=""):
    return f"35=D|11={name}|55=EXAE|54={side}|38={quantity}|40=2|44={price}|60=NOW|{more}"


def enter(engine, name, *terms):
    engine.send(order(name, *terms))
    return engine.receive(f"35=8|11={name}|150=0")


def trade_through_an_interruption(buyer, seller, operator, dialect="standard"):
    halted, extended, resumed = INTERRUPTION[dialect]
    enter(seller, "near", SELL, 100, "5.00")
    enter(seller, "far", SELL, 100, "5.20")
    enter(buyer, "sweep", BUY, 200, "5.20")
    buyer.receive("35=8|11=sweep|150=F|31=5|32=100|39=1")
    buyer.receive(f"35=f|{halted}")
    operator.post("/api/clock", {"advance": PAST_AN_INTERRUPTION_S})
    buyer.receive(f"35=f|{extended}")
    buyer.receive("35=8|11=sweep|150=F|31=5.2|32=100|39=2|6=5.1")
    buyer.receive(f"35=f|{resumed}")
    seller.receive("35=8|11=far|150=F|39=2")
