// The server draws every page. This sends links and forms to it, and keeps the analyst's place.
import { arrange } from "./source.js";
import { acceptDrops } from "./upload.js";

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const STOPPED = "The page has lost its server. Your work is kept: run “stackfactors open” again.";
let queue = Promise.resolve();
let latest = 0;

// Requests take turns, so that a field is saved before the click that left it is followed.
function visit(address, how = {}) {
  const turn = ++latest;
  document.body.setAttribute("aria-busy", "true");
  queue = queue
    .then(() => load(address, how))
    .catch(() => warn(STOPPED))
    .then(() => turn === latest && document.body.removeAttribute("aria-busy"));
}

async function load(address, { body, stay, partly, again, back }) {
  const response = await fetch(address, body && { method: "POST", body });
  const text = await response.text();
  const fresh = parsed(text);
  if (!one("#page", fresh) || (body && !response.ok && !response.redirected)) return refusal(text);
  const waiting = response.status === 202;
  if (!again) one("#alert").hidden = true;
  if ((partly && response.ok) || (again && waiting)) updateLiveParts(fresh, waiting);
  else {
    const same = new URL(response.url).pathname === location.pathname;
    history[same || back ? "replaceState" : "pushState"](null, "", response.url);
    show(fresh, stay);
  }
  if (waiting) askAgain(response.url, partly);
}

// The server holds each of these requests for a second, so this is no busy loop.
function askAgain(address, partly) {
  const turn = latest;
  setTimeout(() => turn === latest && visit(address, { again: true, partly }), 50);
}

function parsed(text) {
  return new DOMParser().parseFromString(text, "text/html");
}

function show(fresh, stay) {
  const focused = document.activeElement?.id;
  const scrolls = all("[data-scroll]").map((part) => [part.id, part.scrollLeft, part.scrollTop]);
  const opened = all("details[open]").map((part) => part.id);
  const pictures = new Map(all("img[data-src]").map((image) => [image.dataset.src, image]));
  document.title = fresh.title;
  one("#page").replaceWith(one("#page", fresh));
  for (const image of all("img[data-src]")) {
    image.replaceWith(pictures.get(image.dataset.src) ?? image); // a loaded one does not flicker
    pictures.delete(image.dataset.src);
  }
  if (stay) for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  arrange(stay ? scrolls : []);
  if (!stay) scrollTo(0, 0);
  // An answered question is gone, so the keyboard goes on to the next one.
  const target = stay
    ? (document.getElementById(focused) ?? one(".question .kind a") ?? one("#results") ?? one("h1"))
    : one("h1");
  if (target.matches("h1")) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  say(all("[data-say]").at(-1));
}

// Only what the server works out is replaced, so that typing in the next field is not disturbed.
function updateLiveParts(fresh, waiting) {
  if (waiting && !one(".working")) return;
  for (const part of all("[data-live]", fresh)) {
    const shown = document.getElementById(part.id);
    if (!shown || shown.innerHTML === part.innerHTML) continue;
    shown.replaceChildren(...part.childNodes);
    say(one("[data-say], .wrong", shown));
  }
}

function say(part) {
  if (part) one("#said").textContent = part.textContent;
}

function refusal(text) {
  warn(one("#problems", parsed(text)) ?? text);
}

function warn(content) {
  one("#alert > div").replaceChildren(content);
  one("#alert").hidden = false;
}

async function copy(button) {
  const source = document.getElementById(button.dataset.copy);
  try {
    await navigator.clipboard.writeText(source.value);
    button.textContent = one("#said").textContent = "Copied";
  } catch {
    source.closest("details").open = true; // the browser refused, so Ctrl-C must do it
    source.select();
  }
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    visit(link.href, { stay: "stay" in link.dataset });
  }
  if (event.target.matches("[data-copy]")) copy(event.target);
  if (event.target.matches("#alert > button")) one("#alert").hidden = true;
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  event.preventDefault();
  if ("onChange" in form.dataset || (form.dataset.confirm && !confirm(form.dataset.confirm))) return;
  const fields = new URLSearchParams(new FormData(form, event.submitter));
  const stay = "stay" in form.dataset;
  if (form.method !== "post") visit(`${form.action}?${fields}`, { stay });
  else if (!("sent" in form.dataset)) {
    form.dataset.sent = ""; // a double click must not answer, or undo, twice
    visit(form.action, { body: fields, stay });
    queue.then(() => delete form.dataset.sent);
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.dataset.listFor) {
    const { listFor } = target.dataset;
    document.getElementById(listFor).setAttribute("list", `${listFor}-${target.value}`);
  }
  if (!target.form || !("onChange" in target.form.dataset)) return;
  const values = new FormData(target.form).getAll(target.name);
  const body = new URLSearchParams(values.map((value) => [target.name, value]));
  visit(target.form.action, { body, partly: true });
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") one("#alert").hidden = true;
});
addEventListener("popstate", () => visit(location.href, { back: true }));
acceptDrops({ visit, refusal, lost: () => warn(STOPPED) });
arrange([]);
if (one(".working")) askAgain(location.href);
