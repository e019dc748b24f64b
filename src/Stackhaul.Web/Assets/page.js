import { ask, connect, disconnect, hasUnanswered, sitAt } from "./desk.js";
import "./grid.js";
import "./handle.js";

const retryMilliseconds = 1000;
let isReconnecting = false;

// What the components call.
window.stackhaul = {
  connect,
  sitAt,
  selection: sheet => document.querySelector(`sheet-grid[sheet="${sheet}"]`).selection,
  async save(name, stream) {
    const href = URL.createObjectURL(new Blob([await stream.arrayBuffer()], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
};

customElements.define("report-part", class extends HTMLElement {
  connectedCallback() {
    enliven(this);
  }
});

const isTyping = event => event.target.matches("textarea, input:not([type=range], [type=checkbox], [type=file])");
const commitOpenCells = () => document.querySelectorAll("sheet-grid").forEach(grid => grid.commit());

function press(id) {
  const control = document.getElementById(id);
  (control?.querySelector("input") ?? control)?.click();
}

document.addEventListener("click", event => {
  const { presses, shows } = event.target.closest("[data-presses], [data-shows]")?.dataset ?? {};
  if (presses) press(presses);
  if (shows) document.getElementById(shows).scrollIntoView({ behavior: "smooth" });
});

document.addEventListener("keydown", event => {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
  if (key === "s") {
    event.preventDefault();
    commitOpenCells();
    press("save");
  } else if ((key === "z" || key === "y") && !isTyping(event)) {
    event.preventDefault();
    ask(key === "y" || event.shiftKey ? "Redo" : "Undo");
  }
});

// On the first screen, cells may be pasted anywhere.
document.addEventListener("paste", event => {
  const cells = document.getElementById("cells");
  if (!cells || isTyping(event)) return;
  event.preventDefault();
  cells.value = event.clipboardData.getData("text/plain");
  cells.dispatchEvent(new Event("change", { bubbles: true }));
  cells.focus();
});

// Files may be dropped anywhere, on any screen. The browser would otherwise leave the page to show them.
const hasFiles = event => event.dataTransfer.types.includes("Files");
document.addEventListener("dragover", event => hasFiles(event) && event.preventDefault());
document.addEventListener("drop", event => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  const dropped = new DataTransfer();
  for (const file of event.dataTransfer.files) dropped.items.add(file);
  const input = document.getElementById("files");
  input.files = dropped.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
});

addEventListener("beforeunload", event => {
  commitOpenCells();
  if (!isReconnecting && (document.querySelector("[data-unsaved]") || hasUnanswered())) event.preventDefault();
});

// The server keeps the work, and not the connection's state, so coming back is the same as reloading.
async function reconnect() {
  disconnect();
  commitOpenCells();
  const notice = document.getElementById("lost");
  notice.addEventListener("cancel", event => event.preventDefault());
  notice.showModal();
  do await new Promise(resume => setTimeout(resume, retryMilliseconds));
  while (!await fetch("assets/icon.svg", { cache: "no-store" }).then(response => response.ok, () => false));
  isReconnecting = true;
  location.reload();
}

Blazor.start({
  ssr: { disableDomPreservation: true },
  circuit: {
    configureSignalR: connection => connection.configureLogging("none"),
    reconnectionHandler: { onConnectionDown: reconnect, onConnectionUp() {} },
  },
});
