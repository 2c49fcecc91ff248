using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Adafruit's 0.56" backpack with four 7-segment digits, and a colon in the middle.</summary>
[Panel]
[Uses<Ht16K33>]
[Digits("Digits", Rows = "a b c d e f g dp", Coms = "0 1 3 4")]
[Digit("Digits", 1, "colon=1/2")]
public partial class Adafruit7Segment;
