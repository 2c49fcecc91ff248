/** @import { Face } from "./types.js" */

// A segment that is off still shows faintly, as on real glass.
const unlitOpacity = 0.07;

/** The user's own drawing of a display. It stands in a frame in which the browser runs no script and loads nothing. */
export class FaceView {
  element = document.createElement("iframe");
  /** @type {{ element: SVGElement, lamps: number[] }[]} */
  #parts = [];
  /** @type {Uint8Array} */
  #colors = new Uint8Array();

  /**
   * @param {Face} face
   * @param {string} path
   */
  constructor(face, path) {
    this.element.sandbox.add("allow-same-origin");
    this.element.title = "The display's face";
    this.element.tabIndex = -1;
    this.element.style.aspectRatio = String(face.aspect);

    // Until it is painted, every segment would look lit.
    this.element.style.visibility = "hidden";
    this.element.src = `${path}/face?version=${face.version}`;
    this.element.addEventListener("load", () => {
      const named = /** @type {NodeListOf<SVGElement> | undefined} */ (this.element.contentDocument?.querySelectorAll("[id]"));
      this.#parts = [...named ?? []]
        .filter(element => Object.hasOwn(face.lampsById, element.id))
        .map(element => ({ element, lamps: face.lampsById[element.id] }));
      this.paint(this.#colors);
      this.element.style.visibility = "visible";
    });
  }

  /** @param {Uint8Array} colors */
  paint(colors) {
    this.#colors = colors;
    for (const { element, lamps } of this.#parts) {
      const strength = Math.max(...lamps.map(lamp => colors[4 * lamp + 3] ?? 0)) / 255;
      element.style.setProperty("opacity", String(Math.max(strength, unlitOpacity)), "important");
    }
  }

  /** @param {PointerEvent} event */
  lampAt(event) {
    const frame = this.element.getBoundingClientRect();
    const hit = this.element.contentDocument?.elementFromPoint(event.clientX - frame.left, event.clientY - frame.top) ?? null;
    return this.#parts.findLast(part => part.element.contains(hit))?.lamps[0] ?? -1;
  }

  /**
   * @param {number} lamp
   * @param {boolean} isPointedAt
   */
  mark(lamp, isPointedAt) {
    for (const part of this.#parts.filter(each => each.lamps.includes(lamp))) {
      part.element.style.outline = isPointedAt ? "1px solid #2f8fff" : "";
    }
  }
}
