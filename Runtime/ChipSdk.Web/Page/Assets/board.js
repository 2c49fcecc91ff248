/** @import { DisplayLayout, Shape } from "./types.js" */

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 */
function svg(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @param {Shape} shape
 * @param {number} x
 * @param {number} y
 * @returns {SVGElement}
 */
function draw(shape, x, y) {
  if (shape.path !== null) {
    return svg("path", { d: shape.path, "stroke-width": shape.stroke, transform: `translate(${x} ${y})` });
  }

  // The text is fitted to the room that the same picture has for it in a PNG.
  const size = 1.15 * shape.height;
  const text = svg("text", { x, y: y + 0.75 * size, "font-size": size, textLength: shape.width, lengthAdjust: "spacingAndGlyphs" });
  text.textContent = shape.text;
  return text;
}

/** A display that has no face of its own, drawn from the shapes of its lamps. */
export class Board {
  element;
  #lamps;
  #shown;

  /** @param {DisplayLayout} layout */
  constructor(layout) {
    this.element = svg("svg", { viewBox: `0 0 ${layout.width} ${layout.height}`, "aria-hidden": "true" });
    this.element.style.background = layout.ground;
    this.element.style.color = layout.labelColor;
    this.#lamps = layout.lamps.map(lamp => draw(layout.shapes[lamp.shape], lamp.x, lamp.y));
    this.#shown = layout.lamps.map(() => -1);
    for (const part of [...this.#lamps, ...layout.labels.map(label => draw(label.shape, label.x, label.y))]) {
      this.element.append(part);
    }
  }

  /** @param {Uint8Array} colors */
  paint(colors) {
    const view = new DataView(colors.buffer);
    this.#lamps.forEach((lamp, index) => {
      const color = view.getUint32(4 * index);
      if (color !== this.#shown[index]) {
        this.#shown[index] = color;
        lamp.style.color = `#${(color >>> 8).toString(16).padStart(6, "0")}`;
        lamp.classList.toggle("lit", (color & 0xff) > 0);
      }
    });
  }

  /** @param {PointerEvent} event */
  lampAt(event) {
    return this.#lamps.findIndex(lamp => lamp === event.target);
  }

  /**
   * @param {number} lamp
   * @param {boolean} isPointedAt
   */
  mark(lamp, isPointedAt) {
    this.#lamps[lamp]?.classList.toggle("pointed", isPointedAt);
  }
}
