namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>The command tables of the LCD, LED and VFD chips that take whole bytes, in hex with each don't-care as 0.</summary>
internal static class ByteCommandTables
{
    public static readonly (string Call, string Code)[] Ht16C21 =
    [
        ("DriveMode(Four, Third)", "82 00"),
        ("DriveMode(Four, Quarter)", "82 01"),
        ("DriveMode(Eight, Third)", "82 02"),
        ("DriveMode(Eight, Quarter)", "82 03"),
        ("SystemMode(Standby)", "84 00"),
        ("SystemMode(DisplayOff)", "84 02"),
        ("SystemMode(DisplayOn)", "84 03"),
        ("FrameRate(Hz80)", "86 00"),
        ("FrameRate(Hz160)", "86 01"),
        ("Blinking(Off)", "88 00"),
        ("Blinking(TwoHz)", "88 01"),
        ("Blinking(OneHz)", "88 02"),
        ("Blinking(HalfHz)", "88 03"),
        ("LcdVoltage(true, false, 16)", "8A 20"),
        ("LcdVoltage(false, true, 1)", "8A 1F"),
        ("LcdVoltage(true, true, 12)", "8A 34"),
    ];

    public static readonly (string Call, string Code)[] Ht16C24 =
    [
        .. Ht16C21,
        ("DriveMode(Sixteen, Third)", "82 08"),
        ("DriveMode(Sixteen, Quarter)", "82 09"),
        ("DriveMode(Sixteen, Fifth)", "82 0C"),
        ("DriveMode(Eight, Fifth)", "82 06"),
    ];

    public static readonly (string Call, string Code)[] Ht16C22 =
    [
        ("LcdVoltage(true, true, 16)", "70"),
        ("LcdVoltage(false, true, 1)", "5F"),
        ("ModeSet(Hz80, Standby, Third)", "80"),
        ("ModeSet(Hz160, DisplayOff, Third)", "98"),
        ("ModeSet(Hz80, DisplayOn, Half)", "8D"),
        ("Blinking(Off)", "C0"),
        ("Blinking(TwoHz)", "C1"),
        ("Blinking(OneHz)", "C2"),
        ("Blinking(HalfHz)", "C3"),
    ];

    public static readonly (string Call, string Code)[] Ht16D35 =
    [
        ("SoftwareReset", "CC"),
        ("Scroll(true, true, false, true, false)", "20 A2"),
        ("Scroll(false, false, true, false, true)", "20 11"),
        ("Scroll(true, false, false, false, false)", "20 80"),
        ("ScrollSpeed(16, 3)", "21 F2"),
        ("PixelDepth(Gray)", "31 00"),
        ("PixelDepth(Binary)", "31 01"),
        ("ComCount(false, 8)", "32 07"),
        ("ComCount(true, 1)", "32 80"),
        ("GlobalBlink(true, Off)", "33 80"),
        ("GlobalBlink(false, OneSecond)", "33 01"),
        ("GlobalBlink(false, TwoSeconds)", "33 02"),
        ("GlobalBlink(false, FourSeconds)", "33 03"),
        ("Cascade(RcAlone)", "34 00"),
        ("Cascade(RcMaster)", "34 01"),
        ("Cascade(ExternalAlone)", "34 02"),
        ("Cascade(ExternalMaster)", "34 03"),
        ("Cascade(Slave)", "34 04"),
        ("SystemMode(Standby)", "35 00"),
        ("SystemMode(DisplayOff)", "35 02"),
        ("SystemMode(DisplayOn)", "35 03"),
        ("Current(16)", "36 00"),
        ("Current(9)", "36 07"),
        ("Brightness(0)", "37 00"),
        ("Brightness(64)", "37 40"),
        ("Functions(true, false, true, false, true, false, true)", "38 95"),
        ("Functions(false, true, true, false, false, true, true)", "38 53"),
        ("Functions(false, false, false, true, true, true, true)", "38 0F"),
        ("ComEnable(129)", "41 81"),
        ($"RowEnable({0xFFF_FFFF})", "42 FF FF FF 0F"),
        ($"RowEnable({(1 << 27) | (1 << 12) | (1 << 4) | (1 << 3)})", "42 80 01 01 08"),
        ("DirectPins(1, 8)", "43 18"),
        ("DirectPwm27(64)", "44 40"),
        ("DirectPwm26(1)", "45 01"),
        ("DirectPwm25(2)", "46 02"),
        ("DirectPwm24(0)", "47 00"),
    ];

    public static readonly (string Call, string Code)[] Ht16512 =
    [
        .. "Four Five Six Seven Eight Nine Ten Eleven".Split(' ').Select((grids, code) => ($"DisplayMode({grids})", $"0{code}")),
        ("DataSetting(false, false)", "40"),
        ("DataSetting(false, true)", "44"),
        ("DataSetting(true, false)", "48"),
        ("LedPort(5)", "41 05"),
        ("DisplayControl(false, 1)", "80"),
        .. "1 2 4 10 11 12 13 14".Split(' ').Select((sixteenths, code) => ($"DisplayControl(true, {sixteenths})", $"8{8 + code:X}")),
    ];

    public static readonly (string Call, string Code)[] Ht16515 = [.. Ht16512, ("DisplayMode(Twelve)", "08")];

    public static readonly (string Call, string Code)[] Ht16D33 =
    [
        ("SoftwareReset", "CC"),
        ("DisplayMode(true)", "30 01"),
        ("PixelDepth(Gray)", "31 03"),
        ("PixelDepth(Binary)", "31 83"),
        ("SystemMode(Standby)", "35 00"),
        ("SystemMode(DisplayOff)", "35 02"),
        ("SystemMode(DisplayOn)", "35 03"),
        ("Current(3)", "36 00"),
        ("Current(48)", "36 0F"),
        ("Brightness(255)", "37 FF"),
        ("BlankingVoltage(true, 15)", "39 8F"),
        ("Page(15)", "FD 0F"),
    ];

    public static readonly (string Call, string Code)[] Tm1638 =
    [
        ("DataCommand(false)", "40"),
        ("DataCommand(true)", "44"),
        ("DisplayControl(false, 1)", "80"),
        .. "1 2 4 10 11 12 13 14".Split(' ').Select((sixteenths, code) => ($"DisplayControl(true, {sixteenths})", $"8{8 + code:X}")),
    ];
}
