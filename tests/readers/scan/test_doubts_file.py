"""doubts.yaml against the shipped tables."""

import pytest

from stackfactors.domain.errors import InputError
from stackfactors.readers.scan.doubts import DOUBTS_FILE, read_doubts

LEAD = "{reference: 87, pollutant: Pb, value: 0.46}"


@pytest.fixture
def read(tmp_path, scan, vocabulary):
    def entries(*texts):
        lines = [
            f"  - {{id: d{n}, doubt: Odd., evidence: Sums., {t}}}" for n, t in enumerate(texts)
        ]
        (tmp_path / DOUBTS_FILE).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / DOUBTS_FILE).write_text("\n".join(["doubts:", *lines]))
        return read_doubts(tmp_path, scan.records, scan.published, vocabulary)

    return entries


def test_an_entry_finds_its_records_by_any_name(read, scan):
    (row,) = read(f"action: reassign, to: {{control: baghouse}}, records: [{LEAD}]")
    (record,) = (r for r in scan.records if r["record_id"] == row["record_ids"])
    assert (record["printed"], row["to_control"]) == ("0.46 (0.92)", "fabric filter")
    assert row["source"] == f"{DOUBTS_FILE}:2"


def test_no_file_or_an_empty_one_is_no_doubt(read, tmp_path, scan, vocabulary):
    assert read_doubts(tmp_path, scan.records, scan.published, vocabulary) == read() == []


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("action: exclude, records: [{reference: 87, pollutant: lead, value: 4.6}]", "has 0.46"),
        ("action: exclude, records: [{reference: 999}]", "stale doubt"),
        ("action: exclude, records: [{reference: [87, 999]}]", 'the reference "999"'),
        ("action: exclude, records: [{pollutant: leed}]", "Nearest names: lead"),
        ("action: exclude, records: [{}]", "which rows"),
        ("action: exclude", "List the records"),
        (f"action: exclude, new: 0.00046, records: [{LEAD}]", 'unknown key "new"'),
        (f"action: reassign, records: [{LEAD}]", "needs `to`"),
        (f"action: reassign, to: {{control: sieve}}, records: [{LEAD}]", "unknown device"),
        (f"action: carry, records: [{LEAD}]", "published"),
    ],
)
def test_a_stale_or_wrong_entry_is_refused_at_its_line(read, entry, said):
    with pytest.raises(InputError) as error:
        read(entry)
    assert str(error.value).startswith(f"{DOUBTS_FILE}, line 2") and said in str(error.value)


def test_a_record_is_reassigned_once(read):
    moves = (f"action: reassign, to: {{control: {c}}}, records: [{LEAD}]" for c in ("ESP", "WESP"))
    with pytest.raises(InputError, match='"d0" already reassigns'):
        read(*moves)
