"""What the steps share: the draft that a request is about, and the way to answer it."""

from typing import Any

from flask import current_app, g, redirect, render_template, request, url_for
from werkzeug.wrappers import Response

from stackfactors.intake.desk import Desk
from stackfactors.intake.draft import Draft
from stackfactors.intake.reading import Reading


def desk() -> Desk:
    held: Desk = current_app.extensions["desk"]
    return held


def draft() -> Draft:
    opened: Draft = g.draft
    return opened


def reading() -> Reading:
    """A page shows progress while it waits. A change waits for as long as it takes."""
    return desk().reading(draft(), 1.0 if request.method == "GET" else None)


def step(template: str, **values: Any) -> str:
    return render_template(template, category=desk().workspace.params.category, **values)


def go(endpoint: str, **query: Any) -> Response:
    return redirect(url_for(endpoint, **query), 303)
