import { find, setText, withText } from "./dom.js";

const pollMilliseconds = 2000;

const power = find(document, "#power", HTMLInputElement);
const brightness = find(document, "#brightness", HTMLInputElement);
const text = find(document, "#text", HTMLInputElement);
let isStarted = false;
let isDragging = false;
let shownMessages = "";

/**
 * Sends a change, and says whether it was taken.
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
async function change(method, path, body) {
  let refusal = "";
  try {
    const response = await fetch(path, { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
    if (!response.ok) {
      refusal = await response.text() || response.statusText;
    }
  } catch {
    refusal = "The program does not answer.";
  }

  setText(document, "#refusal", refusal);
  await update();
  return refusal === "";
}

/** @param {{ id?: string, text?: string }} message */
function messageItem(message) {
  const remove = withText("button", "Delete");
  const name = message.text || message.id || "(no text)";
  remove.ariaLabel = `Delete ${name}`;

  // A message that the program added may have no id to delete it by.
  remove.disabled = message.id === undefined;
  remove.addEventListener("click", () => change("DELETE", `messages?id=${encodeURIComponent(message.id ?? "")}`));
  const item = document.createElement("li");
  item.append(withText("bdi", name), remove);
  return item;
}

async function update() {
  try {
    /** @type {[{ id?: string, text?: string }[], { on: boolean, brightness: number }]} */
    const [messages, display] = await Promise.all([read("messages"), read("display")]);
    power.checked = display.on;
    if (!isDragging) {
      brightness.valueAsNumber = display.brightness;
      setText(document, "#level", String(display.brightness));
    }

    // Making the list again would take the focus from its buttons.
    const listed = JSON.stringify(messages.map(message => [message.id, message.text]));
    if (listed !== shownMessages) {
      shownMessages = listed;
      find(document, "#messages", HTMLElement).replaceChildren(...messages.map(messageItem));
    }
  } catch {
    // The page says that the program is lost, and the next poll tries again.
  }
}

/** @param {string} path */
async function read(path) {
  const response = await fetch(path);
  if (!response.ok) {
    throw new Error(response.statusText);
  }
  return response.json();
}

/** Works a sign over its own routes. */
export function startSignControls() {
  if (isStarted) {
    return;
  }

  isStarted = true;
  power.addEventListener("change", () => change("PUT", "display", { on: power.checked }));
  brightness.addEventListener("input", () => {
    isDragging = true;
    setText(document, "#level", brightness.value);
  });
  brightness.addEventListener("change", async () => {
    isDragging = false;
    await change("PUT", "display", { brightness: brightness.valueAsNumber });
  });
  find(document, "#send", HTMLFormElement).addEventListener("submit", async event => {
    event.preventDefault();
    const path = event.submitter?.getAttribute("value") ?? "messages";
    if (await change("POST", path, { text: text.value })) {
      text.value = "";
    }
  });

  setInterval(() => document.hidden || update(), pollMilliseconds);
  void update();
}
