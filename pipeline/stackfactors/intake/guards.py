"""Who may talk to the page: the holder of its link, on this machine, from the page itself."""

import secrets
from collections.abc import Iterable
from typing import TYPE_CHECKING

from werkzeug.wrappers import Request, Response

if TYPE_CHECKING:
    from _typeshed.wsgi import StartResponse, WSGIApplication, WSGIEnvironment

HOST = "127.0.0.1"
HEADERS = {
    # Nothing but our own files can load or run, whatever text a report holds.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # the address holds the secret
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_REFUSAL = "This page answers only to the link that `stackfactors open` printed.\n"


class Guard:
    """Stands before the whole application, so that no route can be left unguarded.

    The secret is the first part of every path. It is no cookie, because a browser would send a
    cookie to every other port of this machine too.
    """

    def __init__(self, application: "WSGIApplication") -> None:
        self.application = application
        self.secret = secrets.token_urlsafe(24)

    def __call__(self, environ: "WSGIEnvironment", start: "StartResponse") -> Iterable[bytes]:
        given, slash, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        if secrets.compare_digest(given.encode(), self.secret.encode()) and _is_ours(environ):
            inner = environ | {"SCRIPT_NAME": f"/{self.secret}", "PATH_INFO": slash + rest}
            response = Response.from_app(self.application, inner)
        else:
            response = Response(_REFUSAL, 403, mimetype="text/plain")
        response.headers.update(HEADERS)
        return response(environ, start)


def _is_ours(environ: "WSGIEnvironment") -> bool:
    """Another Host is a site that points its name at this machine; another Origin is its script."""
    headers, own = Request(environ).headers, f"{HOST}:{environ['SERVER_PORT']}"
    return headers.get("Host") == own and headers.get("Origin") in (None, f"http://{own}")
