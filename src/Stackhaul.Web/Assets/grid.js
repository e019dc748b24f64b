import { ask, write } from "./desk.js";

// <sheet-grid> edits one of the desk's sheets as a spreadsheet would. It holds only the cells in sight, and asks the server for others.
// Keys are handled here, so that typing never waits. Users' text is only ever set as text.

const rowHeight = 28, spareRows = 12, spareColumns = 4, rowsToAPage = 10;
const arrows = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-rowsToAPage, 0], PageDown: [rowsToAPage, 0],
};
const clamp = (value, count) => Math.max(0, Math.min(value, count - 1));
let grids = 0, lastJump = 0;

/**
 * Gives a parent one element for each description, and reuses those that it has. A browser drops a click if the element is replaced
 * between the press and the release, as it would be whenever an answer arrives.
 */
function fill(parent, descriptions) {
  while (parent.children.length > descriptions.length) parent.lastChild.remove();
  descriptions.forEach(({ style, data = {}, children, ...properties }, at) => {
    const element = parent.children[at] ?? parent.appendChild(document.createElement("div"));
    for (const [name, value] of Object.entries(properties)) if (element[name] !== value) element[name] = value;
    for (const [side, pixels] of Object.entries(style)) element.style[side] = `${pixels}px`;
    for (const [name, value] of Object.entries(data)) value ? element.dataset[name] = value : delete element.dataset[name];
    if (children) fill(element, children);
  });
}

/** Whether a lane's quantity has room beside its figure, which must never be cut. */
const hasRoom = ({ shipped, text }, width) => shipped && 12 + 6.5 * shipped.length + 9 * text.length <= width;

class SheetGrid extends HTMLElement {
  static observedAttributes = ["sheet", "version", "jump"];

  #id = `grid${++grids}`;
  #body = Object.assign(document.createElement("div"), { role: "rowgroup", className: "cells" });
  #editor = Object.assign(document.createElement("input"), { className: "typing", hidden: true, autocomplete: "off", spellcheck: false });
  #resizing = new ResizeObserver(() => this.#window && (this.#draw(), this.#follow()));

  /** A SheetWindow, with the row and the column at which it starts. */
  #window;
  /** Where each column starts, and where the last ends. */
  #lefts = [0];
  #active = { row: 0, column: 0 };
  #anchor = this.#active;
  #editing;
  #pressed;
  #loading;
  #isStale = false;

  constructor() {
    super();
    this.addEventListener("scroll", () => this.#follow());
    this.addEventListener("focus", () => this.classList.add("visited"));
    this.addEventListener("keydown", event => this.#editing ? this.#keyInEditor(event) : this.#key(event));
    this.addEventListener("pointerdown", event => this.#point(event));
    this.addEventListener("pointermove", event => event.buttons === 1 && event.pointerType === "mouse" && this.#sweep(event));
    this.addEventListener("click", event => this.#click(event));
    this.#editor.addEventListener("blur", () => document.hasFocus() && this.commit());
  }

  /** The selected block, or null if the user has not been here. */
  get selection() {
    const [one, other] = [this.#active, this.#anchor];
    return !this.classList.contains("visited") ? null : {
      row: Math.min(one.row, other.row),
      column: Math.min(one.column, other.column),
      rows: Math.abs(one.row - other.row) + 1,
      columns: Math.abs(one.column - other.column) + 1,
    };
  }

  get #sheet() {
    return this.getAttribute("sheet");
  }

  get #cell() {
    return this.#window?.cells[this.#active.row - this.#window.row]?.[this.#active.column - this.#window.column];
  }

  connectedCallback() {
    Object.assign(this, { role: "grid", tabIndex: 0, ariaMultiSelectable: "true" });
    this.append(this.#body, this.#editor);
    this.#resizing.observe(this);
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
  }

  async attributeChangedCallback(name, _, value) {
    await this.#load();
    const [serial, row, column] = name === "jump" && value ? value.split(" ").map(Number) : [0];
    if (serial > lastJump) {
      lastJump = serial;
      this.focus();
      this.scrollIntoView({ block: "nearest" });
      this.#select(row, column);
    }
  }

  /** Ends the editing of a cell, if one is open, and keeps what was typed. */
  commit() {
    const editing = this.#editing;
    this.#closeEditor();
    if (editing && this.#editor.value !== editing.text) this.#write(this.#editor.value, editing.block);
  }

  paste(text) {
    this.#write(text, this.selection, true);
  }

  // Requests that come while one is under way are merged into the next.
  #load() {
    this.#isStale = true;
    return this.#loading ??= (async () => {
      await null;
      while (this.#isStale && this.isConnected) {
        this.#isStale = false;
        const { row, column, rows, columns } = this.#inSight(spareRows, spareColumns);
        const found = await ask("Read", this.#sheet, { row, column, rows, columns });
        if (!found) break;
        this.#window = { ...found, row, column };
        this.#draw();
        this.#isStale ||= !this.#covers();
      }
      this.#loading = undefined;
    })();
  }

  #columnAt(x) {
    const next = this.#lefts.findIndex(left => left > x);
    return next < 0 ? Math.max(0, this.#lefts.length - 2) : Math.max(0, next - 1);
  }

  #inSight(moreRows, moreColumns) {
    const row = Math.max(0, Math.floor(this.scrollTop / rowHeight) - moreRows);
    const column = Math.max(0, this.#columnAt(this.scrollLeft + this.#lefts[0]) - moreColumns);
    const lastColumn = this.#window ? this.#columnAt(this.scrollLeft + this.clientWidth) : 12;
    return { row, column, rows: Math.ceil(this.clientHeight / rowHeight) + 1 + 2 * moreRows, columns: lastColumn - column + 1 + moreColumns };
  }

  #covers() {
    const wanted = this.#inSight(0, 0), held = this.#window;
    return wanted.row >= held.row && Math.min(wanted.row + wanted.rows, held.rows) <= held.row + held.side.length
      && wanted.column >= held.column && Math.min(wanted.column + wanted.columns, held.columns) <= held.column + held.top.length;
  }

  #follow() {
    if (this.#window && !this.#covers()) this.#load();
  }

  // The columns stretch to fill the sheet, but for a place's switch.
  #placeColumns() {
    const { columns, widths, sideWidth } = this.#window;
    const wanted = Array.from({ length: columns }, (_, column) => widths[Math.min(column, widths.length - 1)]);
    const start = Math.min(sideWidth, this.clientWidth * 0.55), fixed = sideWidth ? 0 : wanted[0];
    const stretch = Math.max(1, (this.clientWidth - start - fixed - 1) / (wanted.reduce((sum, width) => sum + width, 0) - fixed));
    const lefts = [start];
    wanted.forEach((width, column) => lefts.push(lefts.at(-1) + (column === 0 && fixed ? fixed : width * stretch)));
    return lefts;
  }

  #draw() {
    const { rows, columns, sideWidth, top, side, cells, row: firstRow, column: firstColumn } = this.#window;
    const lefts = this.#lefts = this.#placeColumns();
    const cell = (role, view, row, column) => {
      const width = lefts[column + 1] - lefts[column];
      return {
        role, className: view.look, textContent: view.text, title: view.note || view.text, id: `${this.#id}-${row}-${column}`,
        ariaColIndex: `${column + 1}`, ariaInvalid: /\b(bad|short)\b/.test(view.look) ? "true" : null, place: { row, column },
        style: { left: lefts[column], width }, data: { scaled: view.scaled, shipped: hasRoom(view, width) && view.shipped },
      };
    };
    const heading = (role, { look, text }) =>
      sideWidth ? [{ role, className: `side ${look}`, textContent: text, title: text, style: { width: lefts[0] } }] : [];
    const line = (row, role, views, first) => ({
      role: "row", className: row < 0 ? "head" : "", ariaRowIndex: `${row + 2}`, style: { top: (row + 1) * rowHeight },
      children: [...first, ...views.map((view, at) => cell(role, view, row, firstColumn + at))],
    });
    fill(this.#body, [
      line(-1, "columnheader", top, heading("presentation", { look: "", text: "" })),
      ...cells.map((views, down) => line(firstRow + down, "gridcell", views, heading("rowheader", side[down]))),
    ]);
    Object.assign(this.#body.style, { width: `${lefts.at(-1)}px`, height: `${(rows + 1) * rowHeight}px` });
    Object.assign(this, { ariaRowCount: rows + 1, ariaColCount: columns });
    const within = ({ row, column }) => ({ row: clamp(row, rows), column: clamp(column, columns) });
    [this.#active, this.#anchor] = [within(this.#active), within(this.#anchor)];
    this.#highlight();
  }

  #highlight() {
    const between = (value, one, other) => value >= Math.min(one, other) && value <= Math.max(one, other);
    const [active, anchor] = [this.#active, this.#anchor];
    for (const cell of this.#body.querySelectorAll("[role=gridcell]")) {
      const { row, column } = cell.place;
      cell.ariaSelected = between(row, active.row, anchor.row) && between(column, active.column, anchor.column);
      cell.classList.toggle("active", row === active.row && column === active.column);
    }
    this.setAttribute("aria-activedescendant", `${this.#id}-${active.row}-${active.column}`);
  }

  #select(row, column, extend = false) {
    if (!this.#window) return;
    this.#active = { row: clamp(row, this.#window.rows), column: clamp(column, this.#window.columns) };
    if (!extend) this.#anchor = this.#active;
    const top = this.#active.row * rowHeight, [left, right] = this.#lefts.slice(this.#active.column, this.#active.column + 2);
    this.scrollTop = Math.min(top, Math.max(this.scrollTop, top + 2 * rowHeight - this.clientHeight));
    this.scrollLeft = Math.min(left - this.#lefts[0], Math.max(this.scrollLeft, right - this.clientWidth));
    this.#highlight();
    this.#follow();
  }

  #point(event) {
    const place = event.target.place;
    if (!place || event.button !== 0) return;
    this.#pressed = { place, wasActive: event.target.matches(".active") && this.matches(":focus") };
    this.commit();
    if (event.pointerType === "touch") return;
    if (place.row < 0) this.#select(this.#window.rows, place.column);
    this.#select(place.row, place.column, event.shiftKey || place.row < 0);
  }

  #sweep({ target: { place } }) {
    if (place?.row >= 0 && !this.#editing && this.matches(":focus")) this.#select(place.row, place.column, true);
  }

  // A click switches a cell that has two values. Any other opens at a second click.
  #click(event) {
    const { place, wasActive } = this.#pressed ?? {};
    this.#pressed = undefined;
    if (!(place?.row >= 0) || event.shiftKey || event.target === this.#editor) return;
    if (event.pointerType === "touch") this.#select(place.row, place.column);
    const isSingle = this.#active.row === this.#anchor.row && this.#active.column === this.#anchor.column;
    if (isSingle && (this.#cell?.next || wasActive)) this.#open();
  }

  #key(event) {
    const { key, shiftKey: extend } = event, { row, column } = this.#active;
    const command = (event.ctrlKey || event.metaKey) && !event.altKey ? key.toLowerCase() : undefined;
    const far = command ? Number.MAX_SAFE_INTEGER : 1;
    if (key in arrows) this.#select(row + arrows[key][0] * far, column + arrows[key][1] * far, extend);
    else if (key === "Home") this.#select(command ? 0 : row, 0, extend);
    else if (key === "End") this.#select(command ? Infinity : row, Infinity, extend);
    else if (key === "Enter" || key === "F2" || key === " ") this.#open();
    else if (key === "Delete" || key === "Backspace") this.#write("", this.selection);
    else if (command === "a") this.#select(Infinity, Infinity), this.#select(0, 0, true);
    else if (command === "c" || command === "x") this.#copy(command === "x");
    else if (!command && (key.length === 1 || key === "Dead" || key === "Process")) return this.#openEditor("");
    else return;
    event.preventDefault();
  }

  // The arrows leave a cell that was opened by typing, and move within one that was opened to change it.
  #keyInEditor(event) {
    const back = event.shiftKey ? -1 : 1;
    const step = { Enter: [back, 0], Tab: [0, back] }[event.key] ?? (this.#editing.text === undefined ? arrows[event.key] : undefined);
    if (event.isComposing || (!step && event.key !== "Escape")) return;
    event.preventDefault();
    if (!step) return this.#closeEditor();
    this.commit();
    this.#select(this.#active.row + step[0], this.#active.column + step[1]);
  }

  async #copy(cuts) {
    const block = this.selection, text = await ask("Copy", this.#sheet, block);
    if (typeof text !== "string") return;
    await navigator.clipboard.writeText(text);
    if (cuts) this.#write("", block);
  }

  async #open() {
    if (!this.#cell) await this.#loading;
    const cell = this.#cell;
    if (cell?.next) this.#write(cell.next, this.selection);
    else if (cell) this.#openEditor(cell.text, cell.text);
  }

  #openEditor(value, text) {
    if (!this.#window?.rows) return;
    const { row, column } = this.#active, isFigure = this.#cell?.look.includes("figure");
    this.#select(row, column);
    this.#editing = { block: this.selection, text };
    const [left, right] = this.#lefts.slice(column, column + 2);
    Object.assign(this.#editor.style, { top: `${(row + 1) * rowHeight}px`, left: `${left}px`, width: `${right - left}px` });
    const ariaLabel = this.#window.top[column - this.#window.column]?.text;
    Object.assign(this.#editor, { hidden: false, value, ariaLabel, className: isFigure ? "typing figure" : "typing" });
    this.#editor.focus({ preventScroll: true });
  }

  #closeEditor() {
    if (!this.#editing) return;
    this.#editing = undefined;
    if (document.activeElement === this.#editor) this.focus({ preventScroll: true });
    this.#editor.hidden = true;
  }

  async #write(text, block, isPaste = false) {
    if (!isPaste && this.#cell && !this.#cell.next) {
      this.#cell.text = text;
      this.#draw();
    }
    await write({ sheet: this.#sheet, block, text, isPaste });
    this.#load();
  }
}

customElements.define("sheet-grid", SheetGrid);

// Browsers send this to the body when the focus is not in a text field.
document.addEventListener("paste", event => {
  if (!(document.activeElement instanceof SheetGrid)) return;
  event.preventDefault();
  if (event.clipboardData.types.includes("text/plain")) document.activeElement.paste(event.clipboardData.getData("text/plain"));
});
