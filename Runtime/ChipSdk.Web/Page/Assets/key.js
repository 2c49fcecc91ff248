import { withText } from "./dom.js";

// A program polls its keys and debounces them, so it would miss a shorter press or gap.
const shortestMilliseconds = 100;

const pause = () => new Promise(resolve => setTimeout(resolve, shortestMilliseconds));

/**
 * The key is down for as long as one request stays open, so it comes up by itself if the page goes away.
 * @param {string} url
 * @param {Promise<unknown>} released
 */
async function hold(url, released) {
  const request = new AbortController();
  try {
    await fetch(url, { method: "POST", signal: request.signal });
    await Promise.all([released, pause()]);
  } catch {
    // The page says that the program is lost.
  }
  request.abort();
  await pause();
}

/**
 * Makes a button that can be held by mouse, touch, Space or Enter.
 * @param {string} name
 * @param {string} path
 * @param {boolean} isSimulated
 */
export function keyButton(name, path, isSimulated) {
  const button = withText("button", name);
  button.disabled = !isSimulated;
  button.title = isSimulated ? "" : "A real key cannot be pressed from here.";
  button.ariaPressed = "false";

  let presses = Promise.resolve();
  /** @type {((value?: undefined) => void) | null} */
  let letGo = null;

  function press() {
    if (letGo === null && !button.disabled) {
      const released = new Promise(resolve => { letGo = resolve; });
      presses = presses.then(() => hold(`${path}/keys/${encodeURIComponent(name)}`, released));
      button.ariaPressed = "true";
    }
  }

  function release() {
    letGo?.();
    letGo = null;
    button.ariaPressed = "false";
  }

  button.addEventListener("pointerdown", event => {
    if (event.button === 0) {
      button.setPointerCapture(event.pointerId);
      press();
    }
  });
  button.addEventListener("keydown", event => {
    if (event.key === " " || event.key === "Enter") {
      event.preventDefault();
      press();
    }
  });
  for (const ending of ["pointerup", "pointercancel", "keyup", "blur"]) {
    button.addEventListener(ending, release);
  }

  // A screen reader clicks with no pointer and no key.
  button.addEventListener("click", event => {
    if (event.detail === 0) {
      press();
      release();
    }
  });
  button.addEventListener("keyup", event => event.preventDefault());
  button.addEventListener("contextmenu", event => event.preventDefault());
  return button;
}
