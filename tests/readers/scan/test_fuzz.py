"""Whatever a table holds, the parser gives the printed values or a clear error."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from readers.scan.small import FIRST_ROW, HEAD, LEAD
from stackfactors.domain.errors import InputError
from stackfactors.methods.reconciliation.scan_findings import record_findings
from stackfactors.methods.reconciliation.size_findings import size_findings
from stackfactors.readers.scan.folder import Scan, read_table
from stackfactors.readers.scan.lines import lines_of
from stackfactors.readers.scan.models import Entry

AMOUNTS = st.none() | st.decimals("0.001", "99999", places=3)
TESTS = st.lists(st.tuples(AMOUNTS, AMOUNTS), min_size=1, max_size=4)
DAMAGE = st.text("0123456789.,()*/<-$ \t\n\u00a0٣²OlEea", max_size=3) | st.text(max_size=2)
# The first lines of these tables need no correction.
SOUND = {
    "4-41": {"pollutants": ["aluminum", "antimony"], "unit": "g/Mg"},
    "4-2": {"holds": "sizes", "unit": "lb/ton"},
    "4-57": {"holds": "published", "unit": "µg/Mg"},
}
SOUND_LINES = {"4-41": 12, "4-2": 6, "4-57": 5}


def parse(text, entry, vocabulary):
    scan = Scan()
    read_table(Entry(count=0, **entry), lines_of(text, "t.txt"), vocabulary, scan)
    return scan


@given(st.lists(TESTS, min_size=1, max_size=4))
def test_a_generated_table_reads_back(vocabulary, lines):
    rows, expected = [], []
    for number, tests in enumerate(lines, FIRST_ROW):
        names = [f"{number}{i}" for i in range(len(tests))]
        cells = [
            " ".join(f"{v:,} ({2 * v})" if v else "-" for v in column)
            for column in zip(*tests, strict=True)
        ]
        rows.append("|".join([" ".join(f"{name},a" for name in names), *cells, ""]))
        expected += [
            (name, location, float(value / 1000), f"t.txt:{number}")
            for name, test in zip(names, tests, strict=True)
            for location, value in zip(("inlet", "outlet"), test, strict=True)
            if value
        ]
    records = parse("\n".join(HEAD + rows).replace("|", "\t"), LEAD, vocabulary).records
    found = [(r["reference"], r["location"], r["kg_per_Mg"], r["source"]) for r in records]
    assert found == expected


@settings(max_examples=250)
@given(st.sampled_from(sorted(SOUND)), st.randoms(), st.integers(0, 3), DAMAGE)
def test_damage_gives_an_error_or_the_printed_value(root, vocabulary, table, random, cut, damage):
    entry = SOUND[table] | {"table": table}
    whole = (root / Entry(count=0, **entry).file).read_text("utf-8")
    sound = "\n".join(whole.split("\n")[: SOUND_LINES[table]]).replace("96 98", "96 98 -")
    parse(sound, entry, vocabulary)  # it must be readable before the damage
    at = random.randrange(len(sound))
    text = sound[:at] + damage + sound[at + cut :]
    try:
        scan = parse(text, entry, vocabulary)
    except InputError as error:
        assert all(p.file and p.place and p.cause and p.remedy for p in error.problems)
        return
    record_findings(scan.records, vocabulary), size_findings(scan.sizes, scan.records)
    per_kg = {"g/Mg": 1e3, "µg/Mg": 1e9, "lb/ton": 2}[entry["unit"]]
    for row in scan.records + scan.sizes + scan.published:
        line = text.split("\n")[int(row["source"].partition(":")[2]) - 1]
        whole_numbers = re.findall(r"[\d.,]+(?:[Ee][-+]?\d+)?", line)
        digits = re.search(r"[\d.,]+(?:[Ee][-+]?\d+)?", row["printed"])[0]
        assert row["printed"] in line
        assert digits in whole_numbers
        assert f"{row['kg_per_Mg'] * per_kg:.9g}" == f"{float(digits.replace(',', '')):.9g}"
