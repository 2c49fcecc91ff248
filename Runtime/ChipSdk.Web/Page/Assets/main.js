/** @import { DisplayPicture, DisplayReport, Layout } from "./types.js" */
import { Display } from "./display.js";
import { find, setText } from "./dom.js";
import { Report } from "./report.js";
import { startSignControls } from "./sign.js";

const retryMilliseconds = 1000;

// The program sends something every two seconds, so a longer silence is a dead connection.
const silenceMilliseconds = 7000;

/** @type {Display[]} */
let displays = [];
/** @type {Report[]} */
let reports = [];
/** @type {EventSource | null} */
let source = null;
let watchdog = 0;

/** @param {Layout} layout */
function showLayout(layout) {
  displays.forEach(display => display.close());
  displays = layout.displays.map((display, index) => new Display(display, index));
  reports = layout.displays.map((display, index) => new Report(display, index));
  find(document, "#displays", HTMLElement).replaceChildren(...displays.map(display => display.element));
  find(document, "#reports", HTMLElement).replaceChildren(...reports.map(report => report.element));
  find(document, "#sign", HTMLElement).hidden = !layout.hasSign;
  document.title = `${layout.displays.map(display => display.name).join(", ")} · ChipSdk`;
  if (layout.hasSign) {
    startSignControls();
  }
}

/** @param {DisplayPicture[]} pictures */
function showPictures(pictures) {
  pictures.forEach((picture, index) => displays[index].show(picture));
}

/** @param {DisplayReport[]} news */
function showReports(news) {
  news.forEach((report, index) => reports[index].show(report));
}

/** @param {string} problem */
function showProblem(problem) {
  setText(document, "#problem", problem);
  find(document, "#problem", HTMLElement).hidden = problem === "";
}

/** @param {boolean} isLost */
function showConnection(isLost) {
  document.body.classList.toggle("lost", isLost);
  setText(document, "#connection", isLost ? "The program does not answer. Reconnecting…" : "Live");
}

/**
 * @param {() => void} action
 * @param {number} milliseconds
 */
function watch(action, milliseconds) {
  clearTimeout(watchdog);
  watchdog = setTimeout(action, milliseconds);
}

function disconnect() {
  clearTimeout(watchdog);
  source?.close();
  source = null;
  displays.forEach(display => display.silence());
}

function lose() {
  disconnect();
  showConnection(true);
  watch(connect, retryMilliseconds);
}

// A reconnection usually brings the same layout. Keeping the page keeps the focus, and whatever is open.
let shownLayout = "";

/** @type {Record<string, (json: string) => void>} */
const handlers = {
  layout: json => {
    if (json !== shownLayout) {
      showLayout(JSON.parse(json));
      shownLayout = json;
    }
  },
  pictures: json => showPictures(JSON.parse(json)),
  reports: json => showReports(JSON.parse(json)),
  problem: json => showProblem(JSON.parse(json)),
  alive: () => showConnection(false),
};

function connect() {
  disconnect();
  source = new EventSource("page/events");
  source.addEventListener("error", lose);
  watch(lose, silenceMilliseconds);
  for (const [name, handle] of Object.entries(handlers)) {
    source.addEventListener(name, event => {
      watch(lose, silenceMilliseconds);
      handle(event.data);
    });
  }
}

// A hidden page costs the program nothing, unless it is there to be heard.
document.addEventListener("visibilitychange", () => {
  if (document.hidden && !displays.some(display => display.isHeard)) {
    disconnect();
  } else if (source === null) {
    connect();
  }
});

connect();
