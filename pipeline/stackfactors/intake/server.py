"""The page's server, on a free port of this machine alone."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Thread
from typing import Any
from urllib.parse import quote

from werkzeug.serving import WSGIRequestHandler, make_server

from stackfactors.intake.desk import Desk
from stackfactors.intake.guards import HOST, Guard
from stackfactors.intake.routes import application


class _Quiet(WSGIRequestHandler):
    def log_request(self, *_: Any, **__: Any) -> None:
        """A log of requests would bury the link, and repeat its secret."""


@contextmanager
def serving(root: Path, report_id: str | None = None) -> Iterator[str]:
    """Serve the page for as long as the block lasts, and give its link."""
    desk = Desk(root.absolute())
    start = f"reports/{quote(desk.draft(report_id).id)}/" if report_id else ""
    guard = Guard(application(desk))
    server = make_server(HOST, 0, guard, threaded=True, request_handler=_Quiet)
    Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        yield f"http://{HOST}:{server.port}/{guard.secret}/{start}"
    finally:
        server.shutdown()
