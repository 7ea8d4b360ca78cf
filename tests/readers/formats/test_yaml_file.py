"""YAML that was pasted from a web page, an email or a chat."""

import pytest

from stackfactors.domain.errors import InputError
from stackfactors.readers.formats.yaml_file import read_yaml


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a: 1\nb:\n\tc: 2\n", 3, "a tab"),
        ("```yaml\na: 1\n```\n", 1, "Markdown fence"),
        ("a:\xa01\nb: 2\n", 1, "no-break space"),
        ("a:\xa01\n", 1, "no-break space"),
        ("a:\n\xa0\xa0b: 2\n", 2, "no-break space"),
    ],
)
def test_a_slip_that_cannot_be_seen_is_named(tmp_path, text, line, cause):
    (tmp_path / "a.yaml").write_text(text, "utf-8")
    with pytest.raises(InputError, match=f"line {line}: .*{cause}"):
        read_yaml(tmp_path / "a.yaml", "a.yaml")


def test_a_no_break_space_in_a_value_is_kept(tmp_path):
    (tmp_path / "a.yaml").write_text("a: Unit\xa01\n", "utf-8")
    assert read_yaml(tmp_path / "a.yaml", "a.yaml").data == {"a": "Unit\xa01"}
