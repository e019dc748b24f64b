"use strict";

// The page is complete without this script. Text from the page is only ever moved as text, never as markup.

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function offerThemes() {
  const dark = document.getElementById("dark");
  const button = document.getElementById("theme");
  if (!button) return;
  button.hidden = false;
  button.addEventListener("click", () => dark.media = matchMedia(dark.media).matches ? "not all" : "screen");
}

// Pointing at a place picks out its lanes and their other ends. A click or a tap holds the choice.
function offerPicking(figure) {
  const mostListed = 8;
  const places = [...figure.querySelectorAll("[data-place]")];
  const lanes = [...figure.querySelectorAll("[data-from]")];
  const names = new Map(places.map(place => [place.dataset.place, place.dataset.name]));
  const details = new Map(places.map(place => [place.dataset.place, place.dataset.detail]));
  const hint = figure.dataset.hint ?? "Point at a place, or tap it, to pick out its lanes.";
  const readout = figure.appendChild(element("p", { className: "readout", ariaLive: "polite" }, hint));
  const placeOf = event => event.target.closest("[data-place]")?.dataset.place;
  let held;

  function describe(id, picked, otherEnd) {
    function clause(verb, preposition, chosen) {
      const parts = chosen.slice(0, mostListed).flatMap((lane, index) =>
        [index ? ", " : verb, lane.dataset.quantity, preposition, element("bdi", {}, names.get(otherEnd(lane)))]);
      return chosen.length > mostListed ? [...parts, `, and ${chosen.length - mostListed} more`] : parts;
    }

    const gets = clause(" gets ", " from ", picked.filter(lane => lane.dataset.to === id));
    const sends = clause(gets.length ? "; it sends " : " sends ", " to ", picked.filter(lane => lane.dataset.from === id));
    return [element("b", {}, element("bdi", {}, names.get(id))), details.get(id) ?? "", ...gets, ...sends];
  }

  function pick(id) {
    const picked = new Set(lanes.filter(lane => lane.dataset.from === id || lane.dataset.to === id));
    const otherEnd = lane => lane.dataset.from === id ? lane.dataset.to : lane.dataset.from;
    const ends = new Set([id, ...[...picked].map(otherEnd)]);
    figure.classList.toggle("picking", id !== undefined);
    lanes.forEach(lane => lane.classList.toggle("lit", picked.has(lane)));
    places.forEach(place => place.classList.toggle("lit", ends.has(place.dataset.place)));
    const bySize = [...picked].sort((a, b) => numberIn(b.dataset.quantity) - numberIn(a.dataset.quantity));
    readout.replaceChildren(...id === undefined ? [hint] : describe(id, bySize, otherEnd));
  }

  for (const type of ["pointerover", "focusin"]) figure.addEventListener(type, event => pick(placeOf(event) ?? held));
  for (const type of ["pointerleave", "focusout"]) figure.addEventListener(type, () => pick(held));
  figure.addEventListener("click", event => pick(held = placeOf(event) === held ? undefined : placeOf(event)));
  figure.addEventListener("release", () => pick(held = undefined));
}

function numberIn(text) {
  return Number(text.replaceAll(",", "").replace("−", "-"));
}

function offerSorting(table, afterSort) {
  const body = table.tBodies[0];
  const collator = new Intl.Collator(undefined, { numeric: true });
  const headings = [...table.tHead.rows[0].cells];
  for (const heading of headings.filter(cell => !cell.matches(".picture") && body.rows.length > 1)) {
    const numeric = heading.matches(".number");
    const compare = numeric ? (a, b) => numberIn(a) - numberIn(b) : collator.compare;
    heading.replaceChildren(element("button", { type: "button" }, heading.textContent));
    heading.addEventListener("click", () => {
      const order = heading.getAttribute("aria-sort");
      const descending = order ? order === "ascending" : numeric;
      headings.forEach(other => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      const keyed = [...body.rows].map(row => ({ row, key: row.cells[heading.cellIndex].textContent }));
      // Empty cells go last either way.
      keyed.sort((a, b) => !a.key - !b.key || (descending ? -1 : 1) * compare(a.key, b.key));
      body.append(...keyed.map(entry => entry.row));
      afterSort();
    });
  }
}

// A long table shows its first rows, with a search box. Returns the function that brings it up to date.
function offerFolding(table) {
  const mostUnfolded = 20, rowsWhenFolded = 12;
  const body = table.tBodies[0];
  if (body.rows.length <= mostUnfolded) return () => {};

  const search = element("input", { type: "search", placeholder: "Find a name", ariaLabel: "Find a name" });
  const count = element("output");
  const toggle = element("button", { type: "button" });
  table.closest(".table").prepend(element("div", { className: "tools" }, search, count, toggle));
  let folded = true;

  function refresh() {
    const wanted = search.value.trim().toLowerCase();
    let matches = 0;
    for (const row of body.rows) {
      const match = !wanted || [...row.querySelectorAll(".text")].some(cell => cell.textContent.toLowerCase().includes(wanted));
      row.className = !match ? "unmatched" : ++matches > rowsWhenFolded && folded ? "folded" : "";
    }
    const shown = folded ? Math.min(matches, rowsWhenFolded) : matches;
    count.value = matches ? `${shown.toLocaleString("en")} of ${matches.toLocaleString("en")}` : "No match";
    toggle.textContent = folded ? "Show all" : "Show fewer";
    toggle.hidden = matches <= rowsWhenFolded;
  }

  search.addEventListener("input", refresh);
  toggle.addEventListener("click", () => {
    folded = !folded;
    refresh();
  });
  refresh();
  return refresh;
}

// The page of `stackhaul serve` calls this again for each new answer.
function enliven(root) {
  root.querySelectorAll(".pickable").forEach(offerPicking);
  root.querySelectorAll(".table table").forEach(table => offerSorting(table, offerFolding(table)));
}

offerThemes();
enliven(document);
document.addEventListener("keydown", event => {
  if (event.key === "Escape") document.querySelectorAll(".pickable").forEach(figure => figure.dispatchEvent(new Event("release")));
});
