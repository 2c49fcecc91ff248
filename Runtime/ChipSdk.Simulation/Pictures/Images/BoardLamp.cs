using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>
/// A pixel, a segment or a symbol in the picture of a board.
/// Its name is the panel's, such as <c>Pixel 3, 0</c>, <c>Digits.1.A</c> or <c>Level.2</c>.
/// </summary>
internal sealed record BoardLamp(string Name, LampShape Shape, Point At, (RamBit Bit, LedChannel Channel)[] Leds, Func<Picture, Light> LightIn);
