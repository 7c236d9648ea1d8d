import json

from gateway.audit.reading import HeldFolder
from gateway.audit.verify import verify
from gateway.journal.frame import ACTION


def assert_verifies(rig):
    with HeldFolder(rig.config.venue.data_dir) as folder:
        findings = verify(folder)
    assert (findings.mismatches, findings.fell_back, rig.venue.acceptor.tallies.internal_errors) == ([], 0, 0)
    assert findings.actions


def recorded_actions(rig):
    frames = rig.venue.journal.folder.log(0)
    return [json.loads(data)["action"] for _, frame in frames for how, _, data in frame.inputs if how == ACTION]
