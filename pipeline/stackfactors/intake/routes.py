"""The application: its steps, and what it shows when something is wrong or takes long."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from flask import Blueprint, Flask, Response, g, render_template, request
from werkzeug.exceptions import HTTPException

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.limits import MB
from stackfactors.domain.wording import plural
from stackfactors.intake import web
from stackfactors.intake.desk import Desk
from stackfactors.intake.draft import CHANGED_MEANWHILE
from stackfactors.intake.jobs import Busy
from stackfactors.intake.steps import answer, describe, drop, preview, save, see
from stackfactors.intake.uploads import TOO_LARGE
from stackfactors.review.display import capital, short
from stackfactors.review.pages import asset

_STATUSES = {TOO_LARGE: 413, CHANGED_MEANWHILE: 409}


def application(desk: Desk) -> Flask:
    app = Flask(__package__)
    app.extensions["desk"] = desk
    app.config["MAX_FORM_MEMORY_SIZE"] = MB
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.filters |= {
        "short": short,
        "capital": capital,
        "local": _local,
        "sentence": _sentence,
        "by_cause": _by_cause,
    }
    app.jinja_env.globals["plural"] = plural

    report = Blueprint("report", __name__, url_prefix="/reports/<report_id>")
    report.url_value_preprocessor(_open_draft)
    report.url_defaults(_same_draft)
    for module in (drop, see, answer, describe, preview, save):
        report.register_blueprint(module.routes)
    app.register_blueprint(report)
    app.register_blueprint(drop.start)
    # The look that the report and the diff have too.
    app.add_url_rule(
        "/base.css", "look", lambda: Response(asset("css/base.css"), mimetype="text/css")
    )

    app.register_error_handler(Busy, _progress)
    app.register_error_handler(InputError, _refusal)
    app.register_error_handler(OSError, _machine_fault)
    app.register_error_handler(HTTPException, _other_fault)
    return app


def _open_draft(_: str | None, values: dict[str, Any] | None) -> None:
    g.draft = web.desk().draft((values or {}).pop("report_id"))


def _same_draft(_: str, values: dict[str, Any]) -> None:
    if "report_id" not in values:
        values["report_id"] = g.draft.id


def _local(text: object) -> str:
    """Within a report, its files need no folder before their names."""
    return str(text).replace(f"{g.draft.shown}/", "") if "draft" in g else str(text)


def _sentence(message: str) -> str:
    return capital(message) + "." * (not message.endswith((".", "?")))


def _by_cause(problems: Iterable[Problem]) -> list[list[Problem]]:
    """A fault that each run of a row has is shown once."""
    same: dict[Problem, list[Problem]] = {}
    for problem in problems:
        same.setdefault(replace(problem, place=""), []).append(problem)
    return list(same.values())


def _progress(busy: Busy) -> tuple[str, int]:
    return render_template("progress.html", job=busy.job), 202


def _refusal(error: InputError) -> tuple[str, int]:
    status = _STATUSES.get(error.problems[0].code, 400)
    return render_template("refusal.html", problems=error.problems), status


def _machine_fault(error: OSError) -> tuple[str, int]:
    remedy = "Check the free space, the permissions, and that no other program has it open."
    return render_template("refusal.html", problems=[Problem("", "", str(error), remedy)]), 500


def _other_fault(error: HTTPException) -> tuple[str, int]:
    problem = Problem("", "", f"{request.path} cannot be shown ({error.name})", "")
    if error.code == 500:
        remedy = "Your work is kept. The terminal that runs `stackfactors open` has the details."
        problem = Problem("", "", "the page met a fault of its own", remedy)
    return render_template("refusal.html", problems=[problem]), error.code or 500
