"""Uses the intake page without a browser: it follows the page's links and sends its forms."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from urllib.parse import urlencode

from werkzeug.datastructures import MultiDict
from werkzeug.test import Client

from stackfactors.intake.desk import Desk
from stackfactors.intake.routes import application

_EMPTY = {"input", "img", "meta", "link", "br"}


@dataclass
class Element:
    tag: str
    attributes: dict
    parts: list = field(default_factory=list)

    @property
    def text(self):
        shown = (p if isinstance(p, str) else f" {p.text} " for p in self.parts)
        return " ".join("".join(shown).split())

    def all(self, tag="", kind="", **attributes):
        """The elements inside with that tag, class and attributes."""
        found = []
        for part in self.parts:
            if isinstance(part, Element):
                has = part.attributes
                fits = tag in ("", part.tag) and kind in ("", *has.get("class", "").split())
                found += [part] if fits and attributes.items() <= has.items() else []
                found += part.all(tag, kind, **attributes)
        return found


class _Parser(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.open = [Element("", {})]
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.open[-1].parts.append(element := Element(tag, dict(attributes)))
        self.open += [] if tag in _EMPTY else [element]

    def handle_endtag(self, tag):
        while any(element.tag == tag for element in self.open) and self.open.pop().tag != tag:
            pass

    def handle_data(self, text):
        self.open[-1].parts.append(text)


class Analyst:
    def __init__(self, root, report_id="109"):
        self.desk = Desk(root)
        self.client = Client(application(self.desk))
        self.base = f"/reports/{report_id}"

    def _show(self, response):
        while response.status_code == 202:  # the page of progress asks again
            response = self.client.get(response.request.url, follow_redirects=True)
        self.status, self.page = response.status_code, _Parser(response.text).open[0]
        return self.page

    def go(self, step, **query):
        address = step if step.startswith("/") else f"{self.base}/{step}"
        address += f"?{urlencode(query)}" if query else ""
        return self._show(self.client.get(address, follow_redirects=True))

    def post(self, action, fields=()):
        address = action if action.startswith("/") else f"{self.base}/{action}"
        return self._show(self.client.post(address, data=MultiDict(fields), follow_redirects=True))

    def drop(self, name, content):
        address = f"{self.base}/files?{urlencode({'name': name})}"
        response = self.client.put(address, data=content)
        return self.go("read") if response.status_code == 200 else self._show(response)

    def press(self, words, within=None, **typed):
        """Send the first form whose words match, with its hidden fields and what is typed."""
        forms = (within or self.page).all("form", method="post")
        fitting = [form for form in forms if re.search(words, form.text, re.I)]
        assert fitting, f"no {words!r} among {[form.text for form in forms]}"
        hidden = (one.attributes for one in fitting[0].all("input", type="hidden"))
        fields = {one["name"]: one["value"] for one in hidden} | typed
        return self.post(fitting[0].attributes["action"], fields)

    def choose(self, text):
        """Click the first cell in sight with this text."""
        (sheet,) = self.page.all("form", "sheet")
        cell = next(c for c in sheet.all("button") if c.attributes["aria-label"].startswith(text))
        file = sheet.all("input", name="file")[0].attributes["value"]
        return self.go("read", file=file, at=cell.attributes["value"])

    def describe(self, **changes):
        evidence = ("primary_source", "raw_data_sheets", "process_data")
        fields = {f"evidence.{key}": "true" for key in evidence} | {"evidence.method": "sound"}
        fields |= {"facility": "Invented Works", "furnace": "multiple hearth"}
        fields |= {"control": ["venturi", "impingement"]} | changes
        return self.post("describe", fields | {"process": fields["furnace"]})

    @property
    def questions(self):
        return self.page.all("section", "question")

    @property
    def errors(self):
        return [card.text for card in self.page.all("div", "error")]

    @property
    def values(self):
        """The runs as the page shows them, by test."""
        return {
            test.attributes["aria-label"]: [
                one.text for run in test.all(kind="runs") for one in run.all("span")
            ]
            for test in self.page.all("section", "test")
        }
