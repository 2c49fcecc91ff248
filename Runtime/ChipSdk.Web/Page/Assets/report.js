/** @import { DisplayLayout, DisplayReport } from "./types.js" */
import { copyOf, find, setText, withText } from "./dom.js";

/** The virtual chips of one panel: what they were told, and buttons that break them. */
export class Report {
  element = copyOf("report");
  #path;
  /** @type {HTMLElement[]} */
  #cards = [];

  /**
   * @param {DisplayLayout} layout
   * @param {number} index
   */
  constructor(layout, index) {
    this.#path = `page/displays/${index}/chips`;
    this.element.hidden = !layout.isSimulated;
    setText(this.element, "h2", `The chips of ${layout.name}`);
  }

  /** @param {DisplayReport} report */
  show(report) {
    report.chips.forEach((chip, number) => {
      const card = this.#cards[number] ??= this.#addCard(number);
      card.dataset.toggle = chip.isPowered ? "cut-power" : "restore-power";
      setText(card, "h3", `Chip ${number}: ${chip.name}`);
      setText(card, ".settings", chip.isPowered ? chip.settings : "No power");
      setText(card, ".power", chip.isPowered ? "Cut power" : "Restore power");
      setText(card, ".ram", chip.ram);
    });

    find(this.element, ".findings", HTMLElement).replaceChildren(...report.findings.map(finding => withText("li", finding)));
    if (!find(this.element, "input", HTMLInputElement).checked) {
      setText(this.element, ".log", report.log);
      const log = find(this.element, ".log", HTMLElement);
      log.scrollTop = log.scrollHeight;
    }
  }

  /** @param {number} number */
  #addCard(number) {
    const card = copyOf("chip");
    find(card, ".brown-out", HTMLElement).addEventListener("click", () => this.#cause(number, "brown-out"));
    find(card, ".power", HTMLElement).addEventListener("click", () => this.#cause(number, card.dataset.toggle));
    find(this.element, ".chips", HTMLElement).append(card);
    return card;
  }

  /**
   * @param {number} chip
   * @param {string | undefined} fault
   */
  #cause(chip, fault) {
    // If this fails, the page says that the program is lost.
    fetch(`${this.#path}/${chip}/${fault}`, { method: "POST" }).catch(() => undefined);
  }
}
