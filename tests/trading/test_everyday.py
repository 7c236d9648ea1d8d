"""A request with only the everyday tags takes short cuts, which must change nothing."""

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from fix_dictionary.decoder import Decoder
from fix_dictionary.message import EVERYDAY_TAGS
from fix_dictionary.secrets import SECRET_TAGS
from gateway.session.routing import ROUTING_TAGS
from gateway.trading.requests import UNCOMMON_TAGS

NAMES = st.sampled_from(["a", "b", "c", "d", "x" * 65])
EXTRAS = st.sets(st.sampled_from(["1=ACC", "21=1", "59=3", "58=note", "111=2", "526=" + "y" * 65]), max_size=2)
REQUESTS = st.tuples(
    st.sampled_from("DFG"), NAMES, NAMES, st.sampled_from("12"), st.sampled_from(["", "50=DESK"]), EXTRAS
)


def test_no_everyday_tag_is_one_that_a_short_cut_passes_over():
    assert EVERYDAY_TAGS.isdisjoint(SECRET_TAGS | ROUTING_TAGS | UNCOMMON_TAGS)


@settings(deadline=None, max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(REQUESTS, min_size=5, max_size=20))
def test_the_answers_are_the_same_without_the_short_cuts(make_rig, monkeypatch, requests):
    def answers():
        peer, seen = make_rig().logged_on("BUYER"), []
        for kind, name, earlier, side, header, extras in requests:
            terms = {"D": "40=2|44=5", "F": f"41={earlier}", "G": f"41={earlier}|40=2|44=5.01"}[kind]
            fields = f"11={name}|55=EXAE|54={side}|38=9|60=NOW|{terms}|{'|'.join(sorted(extras))}"
            seen += [message.raw for message in peer.ask(kind, fields, header=header)]
        return seen

    def take_plainly(*arguments):
        messages = take(*arguments)
        for message in messages:
            message.is_everyday = False
        return messages

    quick, take = answers(), Decoder.take
    with monkeypatch.context() as patch:
        patch.setattr(Decoder, "take", take_plainly)
        assert answers() == quick
