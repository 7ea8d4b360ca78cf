"""A raw/ap42 of one small table. The values are invented."""

import json

from stackfactors.readers.scan.folder import read_scan

HEAD = [
    "TABLE 4-4. SUMMARY OF LEAD",
    "",
    "Source category/ reference/rating|Uncontrolled g/Mg (10⁻³ lb/ton)|Controlled|Efficiency",
    "Multiple hearth Venturi|||",
]
FIRST_ROW = len(HEAD) + 1
LEAD = {"table": "4-4", "pollutants": ["lead"], "unit": "g/Mg", "star": "low CO"}


def read_small(root, vocabulary, rows, count, edits=(), head=HEAD, entry=LEAD):
    """Rows have | for a tab. An edit is (line, old, new text or the line it belongs to)."""
    folder = root / "raw/ap42"
    (folder / "tables").mkdir(parents=True, exist_ok=True)
    text = "\n".join([*head, *rows]).replace("|", "\t") + "\n"
    (folder / "tables/4-04.txt").write_bytes(text.encode())
    (folder / "tables.yaml").write_text(json.dumps({"tables": [entry | {"count": count}]}))
    listed = [
        {
            "place": f"4-04.txt:{n}",
            "old": old,
            "new" if isinstance(to, str) else "belongs_to_line": to,
        }
        for n, old, to in edits
    ]
    correction = {"reason": "Misread.", "evidence": "The twin.", "edits": listed}
    (folder / "corrections.yaml").write_text(
        json.dumps({"corrections": [correction] * bool(edits)})
    )
    return read_scan(root, vocabulary)
