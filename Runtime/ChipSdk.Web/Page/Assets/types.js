// What the program sends. PageData.cs has the same records.

/** @typedef {{ displays: DisplayLayout[], hasSign: boolean }} Layout */

/**
 * @typedef {object} DisplayLayout
 * @property {string} name
 * @property {boolean} isSimulated
 * @property {boolean} isGlass
 * @property {number} width
 * @property {number} height
 * @property {string} ground
 * @property {string} labelColor
 * @property {Shape[]} shapes
 * @property {Lamp[]} lamps
 * @property {{ shape: Shape, x: number, y: number }[]} labels
 * @property {string[]} keys
 * @property {boolean} hasBuzzer
 * @property {Face | null} face
 */

/** @typedef {{ path: string | null, text: string | null, stroke: number, width: number, height: number }} Shape */
/** @typedef {{ shape: number, x: number, y: number, pins: string }} Lamp */
/** @typedef {{ version: number, aspect: number, lampsById: Record<string, number[]>, mismatches: string[] }} Face */

/**
 * @typedef {object} DisplayPicture
 * @property {string} colors In Base64: red, green, blue and strength for each lamp. A dark lamp has strength 0.
 * @property {string} reading
 * @property {number} tone In hertz.
 */

/** @typedef {{ chips: ChipReport[], findings: string[], log: string }} DisplayReport */
/** @typedef {{ name: string, isPowered: boolean, settings: string, ram: string }} ChipReport */

export {};
