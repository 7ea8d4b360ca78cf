"""Closing the questions that have an answer, and carrying the others to the tests they reach."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from stackfactors.domain.answers import SETTLED, Meaning, is_at, plain, same_file
from stackfactors.domain.errors import Problem
from stackfactors.domain.findings import Finding
from stackfactors.domain.ids import report_record_id
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.params import Params
from stackfactors.domain.questions import QUESTION, Key, Question

Test = tuple[str, str, str]
_ANSWER_IT = "Answer it in report.yaml; `stackfactors check --answers` shows how."


def settle(
    out: Remarks, answers: Sequence[Meaning], reference: str, params: Params
) -> set[Meaning]:
    """Leaves the open questions in `out`, each with its tests, and as a finding or a problem.

    Returns the answers that closed one.
    """
    reached: dict[Key, dict[Test, None]] = defaultdict(dict)
    for key, values in out.inputs.items():
        for value in values:
            reached[value.key][key[:3]] = reached[value.scope.file, ""][key[:3]] = None
    still_open = [q for q in _each_once(out.questions) if not any(closes(a, q) for a in answers)]
    used = {answer for answer in answers if any(closes(answer, q) for q in out.questions)}
    out.questions = []
    for question in still_open:
        tests = (*question.tests, *(test for key in question.values for test in reached[key]))
        out.ask(replace(question, tests=tuple(dict.fromkeys(tests))))
    for question in out.questions:
        if question.stops:  # whoever asked it has listed the problem
            continue
        if params.reports.open_questions == "stop":
            out.problems.append(as_problem(question))
        finding = Finding(QUESTION, "warning", question.source, question.message)
        ids = [report_record_id(reference, *test) for test in question.tests if reference]
        out.findings += finding.reaching(ids)
    return used


def as_problem(question: Question) -> Problem:
    return Problem(question.file, question.place, question.message, _ANSWER_IT, QUESTION)


def closes(answer: Meaning, question: Question) -> bool:
    return (
        answer.means.lower() in SETTLED
        and not question.stops
        and plain(answer.words) == plain(question.words)
        and same_file(answer.file, question.file)
        and any(is_at(answer.at, place) for place in (question.place, *question.places))
    )


def _each_once(questions: list[Question]) -> list[Question]:
    """Words that are printed in many places of a file make one question."""
    merged: dict[tuple[str, ...], list[Question]] = defaultdict(list)
    for question in questions:
        merged[question.code, question.file, plain(question.words)].append(question)
    found = []
    for same in merged.values():
        places = dict.fromkeys(place for q in same for place in (q.place, *q.places))
        values = dict.fromkeys(key for q in same for key in q.values)
        tests = tuple(test for q in same for test in q.tests)
        found.append(replace(same[0], places=tuple(places)[1:], values=tuple(values), tests=tests))
    return found
