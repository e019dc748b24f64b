import { ask } from "./desk.js";

// <leftover-handle at="ACROSS UP"> puts a ring on the report's picture of regions, and lets it be dragged. The sliders do the same by keyboard.
customElements.define("leftover-handle", class extends HTMLElement {
  static observedAttributes = ["at"];

  #next;

  constructor() {
    super();
    this.addEventListener("pointerdown", event => {
      if (!this.#chart?.contains(event.target)) return;
      this.#chart.setPointerCapture(event.pointerId);
      this.#drag(event);
    });
    this.addEventListener("pointermove", event => this.#chart?.hasPointerCapture(event.pointerId) && this.#drag(event));
  }

  get #chart() {
    return this.querySelector("svg[data-across]");
  }

  attributeChangedCallback() {
    queueMicrotask(() => this.#place());
  }

  #ends(axis) {
    return this.#chart.dataset[axis].split(" ").map(Number);
  }

  #place() {
    if (!this.#chart) return;
    const [across, up] = this.getAttribute("at").split(" ").map(Number);
    const share = (figure, [low, high]) => high === low ? 50 : 100 * (figure - low) / (high - low);
    if (!this.querySelector(".handle")) this.#chart.insertAdjacentHTML("beforeend", '<svg class="handle"><circle r="11"/><circle r="11"/></svg>');
    this.querySelector(".handle").setAttribute("x", `${share(across, this.#ends("across"))}%`);
    this.querySelector(".handle").setAttribute("y", `${Number.isNaN(up) ? 100 : 100 - share(up, this.#ends("up"))}%`);
  }

  // One move is under way at a time, and only the latest waits.
  async #drag(event) {
    const box = this.#chart.getBoundingClientRect();
    const figure = (share, [low, high]) => low + share * (high - low);
    const isUnderWay = this.#next !== undefined;
    this.#next = [
      figure((event.clientX - box.left) / box.width, this.#ends("across")),
      figure((box.bottom - event.clientY) / box.height, this.#ends("up")),
    ];
    if (isUnderWay) return;
    for (let sent; sent !== this.#next;) await ask("Drag", ...sent = this.#next);
    this.#next = undefined;
  }
});
