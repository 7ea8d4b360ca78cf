import pickle

from stackfactors.domain.findings import Finding

SAID = ("question", "warning", "results.csv", "What is this?")


def test_a_finding_is_four_values_and_keeps_its_record():
    first, second = Finding(*SAID).reaching(["a:1", "b:1", "a:1"])
    assert first == SAID == tuple(second)
    assert first != second
    assert len({first, second}) == 2
    assert first._replace(severity="note").record_id == "a:1"
    assert pickle.loads(pickle.dumps(second)).record_id == "b:1"
    assert Finding(*SAID).reaching([]) == [Finding(*SAID)]
