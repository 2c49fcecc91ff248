using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>Adafruit's backpack with four 14-segment characters.</summary>
[Panel]
[Uses<Ht16K33>]
[Digits("Digits", Rows = "a b c d e f g1 g2 h j k l m n dp", Coms = "0-3")]
public partial class Adafruit14Segment;
