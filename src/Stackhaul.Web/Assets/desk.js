// The line to this tab's desk on the server. An edit stays in the tab's storage until the server has answered it, so that one made as
// the connection drops, or as the page reloads, is sent again.

let bridge;
const stored = (key, otherwise) => JSON.parse(sessionStorage.getItem(key)) ?? otherwise;
const store = (key, value) => sessionStorage.setItem(key, JSON.stringify(value));

/** Calls a method of Bridge.cs. Gives undefined if the connection is lost, which the page shows in its own way. */
export async function ask(method, ...values) {
  try {
    return await bridge?.invokeMethodAsync(method, ...values);
  } catch {
    return undefined;
  }
}

export function connect(reference) {
  bridge = reference;
  return stored("desk", null);
}

export function disconnect() {
  bridge = undefined;
}

export function sitAt(desk, resumes) {
  store("desk", desk);
  if (!resumes) store("unanswered", []);
  stored("unanswered", []).forEach(send);
}

export function hasUnanswered() {
  return stored("unanswered", []).length > 0;
}

export function write(edit) {
  store("edits", edit.number = stored("edits", 0) + 1);
  try {
    store("unanswered", [...stored("unanswered", []), edit]);
  } catch {
    // Too large for the storage, and still on the clipboard.
  }
  return send(edit);
}

async function send(edit) {
  if (await ask("Write", edit) !== undefined) store("unanswered", stored("unanswered", []).filter(other => other.number > edit.number));
}
