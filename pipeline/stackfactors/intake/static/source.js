// The source panel: outlines on a page's picture, its zoom, and the arrow keys.

const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const MOST_ZOOM = 1.7;
const cells = () => [...document.querySelectorAll(".cell")];
const region = (cell) => cell.dataset.region.split(" ").map(Number);
let wholePage = false;

// `scrolls` holds the id and the position of each panel that the page had before.
export function arrange(scrolls) {
  for (const image of document.querySelectorAll("img[data-src]:not([src])")) {
    if (image.closest(".leaf")) image.addEventListener("load", () => reveal("center"));
    image.src = image.dataset.src;
  }
  for (const cell of document.querySelectorAll("[data-region]")) {
    const [left, top, right, bottom] = region(cell).map((share) => 100 * share);
    cell.style.inset = `${top}% ${100 - right}% ${100 - bottom}% ${left}%`;
  }
  zoom();
  for (const [id, left, top] of scrolls) document.getElementById(id)?.scrollTo(left, top);
  reveal("nearest");
  document.querySelector("[data-reveal]")?.scrollIntoView({ block: "nearest" });
  const entry = document.querySelector(".cell.own") ?? cells()[0];
  if (entry) entry.tabIndex = 0; // the cells are one stop for the Tab key
}

// The print fills the panel, without the page's margins.
function zoom() {
  const leaf = document.querySelector(".leaf");
  if (!leaf) return;
  const regions = [...leaf.querySelectorAll("[data-region]")].map(region);
  const left = Math.max(Math.min(1, ...regions.map((one) => one[0])) - 0.04, 0);
  const right = Math.min(Math.max(0, ...regions.map((one) => one[2])) + 0.03, 1);
  const scale = wholePage || !regions.length ? 1 : Math.min(1 / (right - left), MOST_ZOOM);
  const hidden = Math.min(Math.max(((left + right) * scale - 1) / 2, 0), scale - 1);
  leaf.style.width = `${100 * scale}%`;
  leaf.style.marginLeft = `${-100 * hidden}%`;
  document.getElementById("whole-page").setAttribute("aria-pressed", wholePage);
}

function reveal(block) {
  const lit = document.querySelector(".cell.own") ?? document.querySelector(".cell.value");
  const panel = lit?.closest("[data-cells]");
  if (!panel || (block === "nearest" && !lit.matches(".own"))) return;
  const [inner, outer] = [lit, panel].map((part) => part.getBoundingClientRect());
  if (inner.top < outer.top || inner.bottom > outer.bottom - (block === "center" ? 80 : 0)) {
    panel.scrollTop += inner.top - outer.top - outer.height / 2;
  }
  if (inner.left < outer.left || inner.left > outer.right - 40) {
    panel.scrollLeft += inner.left - outer.left - outer.width / 2;
  }
}

// By position, which serves a sheet and a printed page alike.
function neighbour(from, [dx, dy]) {
  const a = from.getBoundingClientRect();
  let best = null;
  let least = Infinity;
  for (const cell of cells()) {
    const b = cell.getBoundingClientRect();
    const ahead = dx ? dx * (b.left - a.left) : dy * (b.top - a.top);
    const aside = dx
      ? Math.abs(b.top - a.top)
      : Math.max(b.left - a.right + 2, a.left - b.right + 2, 0);
    const distance = ahead + aside * (dx ? 50 : 4);
    if (ahead > 3 && distance < least) [best, least] = [cell, distance];
  }
  return best;
}

document.addEventListener("keydown", (event) => {
  if (!event.target.matches(".cell") || !DIRECTIONS[event.key] || event.altKey) return;
  event.preventDefault();
  const next = neighbour(event.target, DIRECTIONS[event.key]);
  if (!next) return;
  [event.target.tabIndex, next.tabIndex] = [-1, 0];
  next.focus();
});

document.addEventListener("click", ({ target }) => {
  if (target.id !== "whole-page") return;
  wholePage = !wholePage;
  zoom();
  reveal("center");
});
