"""Edits to report.yaml, read back with the reader that the pipeline uses."""

from hypothesis import given, settings
from hypothesis import strategies as st

from stackfactors.intake.report_text import Edit, edited, merging
from stackfactors.readers.formats.yaml_file import read_yaml

TEXT = """\
# From the post.
unit: 02  # the newer one
title: 'No: 5'
date:    # still to come
evidence:
  # Asked on Monday.
  method: sound
ignore:
  - Opacity
  # Not ours.
  - Dryer
"""


def test_an_edit_changes_only_its_own_line():
    after = edited(TEXT, [Edit("set", ["evidence", "method"], "untested")])
    assert after == TEXT.replace("sound", "untested")


def test_comments_outlast_the_entries_beside_them():
    after = edited(TEXT, [Edit("remove", ["ignore"], name) for name in ("Opacity", "Dryer")])
    assert "ignore" not in after
    assert all(line[line.find("#") :] in after for line in TEXT.splitlines() if "#" in line)


def test_merging_adds_to_lists_once_and_replaces_the_rest(tmp_path):
    data = {"ignore": ["Dryer", "Kiln"], "labels": {"Pb*": "lead"}, "unit": "03"}
    (path := tmp_path / "report.yaml").write_text(edited(TEXT, merging(data)))
    read = read_yaml(path, "report.yaml").data
    assert {key: read[key] for key in data} == data | {"ignore": ["Opacity", "Dryer", "Kiln"]}


AWKWARD = [
    "null",
    "~",
    "NO",
    "1e-5",
    "007",
    "<<",
    "- a",
    "a: b",
    "a #b",
    "*",
    "<0.5",
    "=",
    "µg\n/m³",
]


@settings(max_examples=60)
@given(st.sampled_from(AWKWARD) | st.text(st.characters(exclude_categories=["Cs"]), min_size=1))
def test_any_text_is_read_back_as_it_was_typed(tmp_path_factory, text):
    data = {"title": text, "answers": [{"words": text, "means": "harmless"}]}
    path = tmp_path_factory.getbasetemp() / "typed.yaml"
    path.write_bytes(edited(TEXT, merging(data)).encode())
    read = read_yaml(path, "report.yaml").data
    assert {key: read[key] for key in data} == data
