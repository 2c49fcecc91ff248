using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>A pixel, a segment or a symbol in the picture of a board.</summary>
/// <param name="Name">What the panel calls it, such as <c>Pixel 3, 0</c>, <c>Digits.1.A</c> or <c>Level.2</c>.</param>
/// <param name="Shape">Its outline.</param>
/// <param name="At">The origin of that outline in the image.</param>
/// <param name="Leds">The RAM bit of each of its LEDs.</param>
/// <param name="LightIn">Reads its light from a picture.</param>
internal sealed record BoardLamp(string Name, LampShape Shape, Point At, (RamBit Bit, LedChannel Channel)[] Leds, Func<Picture, Light> LightIn);
