import { find, setText } from "./dom.js";

const volume = 0.04;

/** Shows a buzzer's tone, and plays it once the user asks: a browser stays silent until then. */
export class Buzzer {
  #row;
  #switch;
  #hertz = 0;
  /** @type {{ context: AudioContext, wave: OscillatorNode, gain: GainNode } | null} */
  #audio = null;

  /** @param {HTMLElement} row */
  constructor(row) {
    this.#row = row;
    this.#switch = find(row, "input", HTMLInputElement);
    this.#switch.addEventListener("change", () => {
      this.#audio ??= Buzzer.#start();
      this.sound(this.#hertz);
    });
    this.sound(0);
  }

  get isHeard() {
    return this.#switch.checked;
  }

  /** @param {number} hertz Or 0 for silence. */
  sound(hertz) {
    this.#hertz = hertz;
    setText(this.#row, ".tone", hertz > 0 ? `Buzzer: ${hertz / 1000} kHz` : "Buzzer: silent");
    find(this.#row, ".tone", HTMLElement).classList.toggle("sounding", hertz > 0);
    if (this.#audio) {
      this.#audio.wave.frequency.value = hertz;
      this.#audio.gain.gain.value = hertz > 0 && this.isHeard ? volume : 0;
    }
  }

  close() {
    void this.#audio?.context.close();
  }

  static #start() {
    const context = new AudioContext();
    const wave = new OscillatorNode(context, { type: "square" });
    const gain = new GainNode(context, { gain: 0 });
    wave.connect(gain).connect(context.destination);
    wave.start();
    return { context, wave, gain };
  }
}
