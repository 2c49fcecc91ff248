using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>The common LED&amp;KEY board: eight 7-segment digits, each with an LED above it and a key below it, all counted from the left.</summary>
[Panel]
[Uses<Tm1638>]
[Digits("Digits", Rows = "a b c d e f g dp", Coms = "0-7")]
[Bar("Leds", Rows = "8", Coms = "0-7")]
[PanelKey("S1", line: 1, key: 3), PanelKey("S2", line: 3, key: 3), PanelKey("S3", line: 5, key: 3), PanelKey("S4", line: 7, key: 3)]
[PanelKey("S5", line: 2, key: 3), PanelKey("S6", line: 4, key: 3), PanelKey("S7", line: 6, key: 3), PanelKey("S8", line: 8, key: 3)]
public partial class LedAndKey;
