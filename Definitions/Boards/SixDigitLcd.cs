using ChipSdk.Chips;

namespace ChipSdk.Boards;

/// <summary>The common six-digit LCD module (often marked PDC-6X1), with points before its last three digits and a three-bar battery symbol.</summary>
[Panel]
[Uses<Ht1621>(Coms = 4, Setup = "BiasCom(bias: Third)")]
[Digit("Digits", 0, "a=10/3 b=10/2 c=10/1 d=11/0 e=11/1 f=11/3 g=11/2")]
[Digit("Digits", 1, "a=8/3 b=8/2 c=8/1 d=9/0 e=9/1 f=9/3 g=9/2")]
[Digit("Digits", 2, "a=6/3 b=6/2 c=6/1 d=7/0 e=7/1 f=7/3 g=7/2 dp=4/0")]
[Digit("Digits", 3, "a=4/3 b=4/2 c=4/1 d=5/0 e=5/1 f=5/3 g=5/2 dp=2/0")]
[Digit("Digits", 4, "a=2/3 b=2/2 c=2/1 d=3/0 e=3/1 f=3/3 g=3/2 dp=0/0")]
[Digit("Digits", 5, "a=0/3 b=0/2 c=0/1 d=1/0 e=1/1 f=1/3 g=1/2")]
[Bar("Battery", Rows = "6 8 10", Coms = "0")]
public partial class SixDigitLcd;
