"""What report.yaml says about a test report."""

import re
from contextlib import suppress
from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, field_validator, model_validator

from stackfactors.domain.answers import Correction, GivenValue, Meaning
from stackfactors.domain.limits import MAX_PDF_PAGES
from stackfactors.domain.model import Model

REPORTS = "raw/reports"
REPORT_FILE = "report.yaml"
ID_RULE = "Use up to 60 letters, digits, spaces, dots, - and _, with a letter or digit at each end."
_ID = re.compile(r"[^\W_](?:[\w .-]{0,58}[^\W_])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.I)

_DAY_FORMATS = ("%Y %m %d", "%m %d %Y", "%d %m %Y", "%m %d %y", "%d %m %y", "%b %d %Y", "%d %b %Y",
                "%d %b %y", "%b %d %y", "%Y %b %d")  # fmt: skip
_MONTH_FORMATS = ("%Y %m", "%m %Y", "%b %Y")


def is_report_id(text: str) -> bool:
    return bool(_ID.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


def possible_dates(text: str) -> set[str]:
    """What a date may mean: its first day, or its month or year if that is all there is."""
    text = re.sub(r"[T ,]+\d\d?:\d\d.*", "", text.strip())
    text = re.sub(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b", "", text.lower())
    text = re.sub(r"^(\S{8,10})\s+(to|through|and|[-–])\s+\S{8,10}$", r"\1", text)
    if re.search(r"[a-z]{3}", text):  # June 17-18, 2025
        text = re.sub(r"\b(\d\d?)\s*(?:[-–&]|to|and)\s*\d\d?\b(?=.*\d{4})", r"\1", text)
    text = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1 \2 \3", text)
    words = " ".join(w[:3] if w.isalpha() else w for w in re.findall(r"\d+|[a-z]{3,}", text))
    if re.fullmatch(r"(19|20)\d\d", words):
        return {words}
    found = set()
    for formats, shape in ((_DAY_FORMATS, "%Y-%m-%d"), (_MONTH_FORMATS, "%Y-%m")):
        for spelling in formats:
            with suppress(ValueError):
                found.add(datetime.strptime(words, spelling).strftime(shape))
    return found


def iso_date(text: str) -> str:
    found = possible_dates(text)
    if len(found) > 1:
        raise ValueError(f"it may mean {' or '.join(sorted(found))}; write the one that you mean")
    if not found:
        raise ValueError("write the date as year-month-day, like 2025-06-17")
    return found.pop()


def _lower(value: Any) -> Any:
    return value.strip().lower() if isinstance(value, str) else value


def _upper(value: Any) -> Any:
    return value.strip().upper() if isinstance(value, str) else value


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _train(value: Any) -> Any:
    return "/".join(map(str, value)) if isinstance(value, list) else value


def _unless_no(value: Any) -> Any:
    """`test_problem: no` must not reject a report."""
    return "" if _lower(value) in ("no", "false", "none", "n/a", "na", "-") else value


Text = Annotated[str, StringConstraints(strip_whitespace=True)]
Answer = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Texts = Annotated[tuple[Answer, ...], BeforeValidator(_listed)]
YesNo = Annotated[bool, BeforeValidator(_lower)]
Ground = Annotated[Text, BeforeValidator(_unless_no)]


class Evidence(Model):
    primary_source: YesNo
    method: Annotated[Literal["sound", "untested", "unacceptable"], BeforeValidator(_lower)]
    raw_data_sheets: YesNo
    process_data: YesNo
    duplicate_of: Ground = ""
    back_half_included: YesNo = False
    biased: YesNo = False
    test_problem: Ground = ""
    typical_operation: Annotated[bool | None, BeforeValidator(_lower)] = None


class Layout(Model):
    """The keys that may hold for all of a firm's reports, and can be saved in raw/layouts."""

    decimal_mark: Literal["", ".", ","] = ""
    labels: dict[str, Answer] = Field(default={})
    ignore: Texts = ()
    answers: tuple[Meaning, ...] = ()

    @field_validator("decimal_mark", mode="before")
    @classmethod
    def _mark_by_name(cls, value: Any) -> Any:
        return {"point": ".", "comma": ","}.get(str(_lower(value)), value)


class ReadingOptions(Layout):
    """The keys that say how to read the results."""

    results: Texts = ()
    sheet: Texts = ()
    pages: tuple[int, ...] = ()
    location: Annotated[Literal["", "inlet", "outlet"], BeforeValidator(_lower)] = ""
    stack: Text = ""
    layout: Text = ""
    values: tuple[GivenValue, ...] = ()
    corrections: tuple[Correction, ...] = ()

    @field_validator("pages", mode="before")
    @classmethod
    def _page_ranges(cls, value: Any) -> list[int]:
        pages: set[int] = set()
        for part in ",".join(map(str, _listed(value))).split(","):
            match = re.fullmatch(r"\s*(\d{1,6})\s*(?:[-–]\s*(\d{1,6})\s*)?", part)
            first, last = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
            if not 1 <= first <= last <= MAX_PDF_PAGES:
                raise ValueError(f"write pages from 1 to {MAX_PDF_PAGES}, like [7, 12-14]")
            pages.update(range(first, last + 1))
        return sorted(pages)


class Report(ReadingOptions):
    title: Text = ""
    facility: Answer
    unit: Text = ""
    furnace: Answer
    control: Annotated[Answer, BeforeValidator(_train)]
    date: str = ""
    evidence: Evidence
    assigned_rating: Annotated[Literal["", "A", "B", "C", "D"], BeforeValidator(_upper)] = ""
    assigned_reason: Text = ""

    @field_validator("date")
    @classmethod
    def _any_spelling(cls, value: str) -> str:
        return iso_date(value) if value.strip() else ""

    @model_validator(mode="after")
    def _rating_has_reason(self) -> Self:
        if bool(self.assigned_rating) != bool(self.assigned_reason):
            raise ValueError("give assigned_rating and assigned_reason together, or neither")
        return self
