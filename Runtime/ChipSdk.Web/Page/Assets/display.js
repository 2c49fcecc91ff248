/** @import { DisplayLayout, DisplayPicture } from "./types.js" */
import { Board } from "./board.js";
import { Buzzer } from "./buzzer.js";
import { copyOf, find, setText, withText } from "./dom.js";
import { FaceView } from "./face.js";
import { keyButton } from "./key.js";

const hint = "Point at the display, or use the arrow keys on it, to see its wiring.";

/** @type {Record<string, [number, number] | undefined>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** One panel: its picture, its keys and its buzzer. */
export class Display {
  element = copyOf("display");
  #stage = find(this.element, ".stage", HTMLElement);
  #buzzer = new Buzzer(find(this.element, ".buzzer", HTMLElement));
  #layout;
  #view;
  #pointed = -1;

  /**
   * @param {DisplayLayout} layout
   * @param {number} index
   */
  constructor(layout, index) {
    const path = `page/displays/${index}`;
    this.#layout = layout;
    this.#view = layout.face ? new FaceView(layout.face, path) : new Board(layout);

    setText(this.element, ".name", layout.name);
    setText(this.element, ".source", layout.isSimulated ? "on the simulator" : "on real pins: this is what was last flushed");
    find(this.element, ".keys", HTMLElement).append(...layout.keys.map(key => keyButton(key, path, layout.isSimulated)));
    find(this.element, ".buzzer", HTMLElement).hidden = !layout.hasBuzzer;
    this.#listMismatches(layout.face?.mismatches ?? []);

    // As wide as there is room for, but low enough to leave its keys in sight.
    const aspect = layout.face?.aspect ?? layout.width / layout.height;
    this.#stage.style.maxWidth = `${aspect * 22}rem`;
    this.#stage.classList.toggle("glass", layout.isGlass);
    this.#stage.classList.toggle("long", !layout.isGlass && layout.width > 60);
    this.#stage.append(this.#view.element);
    this.#stage.hidden = layout.lamps.length === 0;
    find(this.element, ".pins", HTMLElement).hidden = this.#stage.hidden;
    this.#stage.addEventListener("pointermove", event => this.#point(this.#view.lampAt(event)));
    this.#stage.addEventListener("pointerdown", event => this.#point(this.#view.lampAt(event)));
    this.#stage.addEventListener("keydown", event => this.#step(event));
    setText(this.element, ".pins", hint);
  }

  get isHeard() {
    return this.#buzzer.isHeard;
  }

  /** @param {DisplayPicture} picture */
  show(picture) {
    this.#view.paint(Uint8Array.from(atob(picture.colors), character => character.charCodeAt(0)));
    this.#stage.setAttribute("aria-label", `${this.#layout.name}: ${picture.reading}`);
    this.#buzzer.sound(picture.tone);
  }

  silence() {
    this.#buzzer.sound(0);
  }

  close() {
    this.#buzzer.close();
  }

  /** @param {string[]} mismatches */
  #listMismatches(mismatches) {
    const details = find(this.element, ".mismatches", HTMLElement);
    details.hidden = mismatches.length === 0;
    setText(details, "summary", `The face and the panel do not match (${mismatches.length})`);
    find(details, "ul", HTMLElement).append(...mismatches.map(text => withText("li", text)));
  }

  /** @param {number} lamp Or -1 between lamps, where the last one stays named. */
  #point(lamp) {
    if (lamp >= 0 && lamp !== this.#pointed) {
      this.#view.mark(this.#pointed, false);
      this.#view.mark(lamp, true);
      this.#pointed = lamp;
      setText(this.element, ".pins", this.#layout.lamps[lamp].pins);
    }
  }

  /**
   * Left and right go through the lamps in order. Up and down go to the lamp above or below, where there is one.
   * @param {KeyboardEvent} event
   */
  #step(event) {
    const arrow = arrows[event.key];
    if (!arrow) {
      return;
    }

    event.preventDefault();
    const [right, down] = arrow;
    const lamps = this.#layout.lamps;
    const from = lamps[this.#pointed];
    if (!from) {
      this.#point(0);
    } else if (down === 0) {
      this.#point((this.#pointed + right + lamps.length) % lamps.length);
    } else {
      this.#point(lamps.findIndex(lamp => lamp.x === from.x && lamp.y === from.y + down));
    }
  }
}
