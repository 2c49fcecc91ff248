namespace ChipSdk.Tests.Definitions.Chips;

/// <summary>
/// The datasheets' command tables, with each don't-care as 0: bits for the serial bus, and bytes in hex for I2C.
/// The HT1632 and HT1632D have no datasheet here, so their rows are what other drivers send.
/// </summary>
internal static class CommandTables
{
    public static readonly (string Call, string Code)[] Ht1632C =
    [
        .. SharedByLedChips(),
        .. SharedByHt1632s(),
        ("RcMasterMode", "0001-1000-0"),
        ("ExtClkMasterMode", "0001-1100-0"),
    ];

    public static readonly (string Call, string Code)[] Ht1632 =
    [
        .. SharedByLedChips(),
        .. SharedByHt1632s(),
        ("MasterMode", "0001-0100-0"),
        ("Rc", "0001-1000-0"),
        ("ExtClk", "0001-1100-0"),
    ];

    public static readonly (string Call, string Code)[] Ht1635C =
    [
        .. SharedByLedChips(),
        ("BlinkOn2Hz", "0000-1001-0"),
        ("BlinkOn1Hz", "0000-1010-0"),
        ("BlinkOnHalfHz", "0000-1011-0"),
        ("RcMasterMode0", "0001-1000-0"),
        ("RcMasterMode1", "0001-1010-0"),
        ("ExtClkMasterMode0", "0001-1100-0"),
        ("ExtClkMasterMode1", "0001-1110-0"),
        ("ComOption(NMos)", "0010-0000-0"),
        ("ComOption(PMos)", "0010-1000-0"),
    ];

    public static readonly (string Call, string Code)[] Ht1635D =
    [
        ("SysDisLedOff", "82 00"),
        ("SysEnLedOff", "82 02"),
        ("SysEnLedOn", "82 03"),
        ("BlinkOff", "84 00"),
        ("BlinkOn2Hz", "84 01"),
        ("BlinkOn1Hz", "84 02"),
        ("BlinkOnHalfHz", "84 03"),
        ("ComOption(NMos)", "88 00"),
        ("ComOption(PMos)", "88 01"),
        ("SlaveMode", "A0 00"),
        ("RcMasterMode0", "A0 04"),
        ("RcMasterMode1", "A0 05"),
        ("ExtClkMasterMode0", "A0 06"),
        ("ExtClkMasterMode1", "A0 07"),
        .. "0123456789ABCDEF".Select((digit, index) => ($"PwmDuty({index + 1})", $"C0 0{digit}")),
    ];

    public static readonly (string Call, string Code)[] Ht1621 =
    [
        .. SharedByLcdChips(),
        ("ToneOn", "0000-1001-0"),
        ("ClrTimer", "0000-1100-0"),
        ("ClrWdt", "0000-1110-0"),
        ("Xtal32K", "0001-0100-0"),
        ("Rc256K", "0001-1000-0"),
        ("Ext256K", "0001-1100-0"),
        ("BiasCom(Two, Half)", "0010-0000-0"),
        ("BiasCom(Three, Half)", "0010-0100-0"),
        ("BiasCom(Four, Half)", "0010-1000-0"),
        ("BiasCom(Two, Third)", "0010-0001-0"),
        ("BiasCom(Three, Third)", "0010-0101-0"),
        ("BiasCom(Four, Third)", "0010-1001-0"),
    ];

    public static readonly (string Call, string Code)[] Ht1622 =
    [
        .. SharedByLcdChips(),
        ("ClrTimer", "0000-1101-0"),
        ("ClrWdt", "0000-1111-0"),
        ("Rc32K", "0001-1000-0"),
        ("Ext32K", "0001-1100-0"),
    ];

    public static readonly (string Call, string Code)[] Ht16K33 =
    [
        ("SystemSetup(false)", "20"),
        ("SystemSetup(true)", "21"),
        ("DisplaySetup(Off, false)", "80"),
        ("DisplaySetup(Off, true)", "81"),
        ("DisplaySetup(TwoHz, true)", "83"),
        ("DisplaySetup(OneHz, true)", "85"),
        ("DisplaySetup(HalfHz, true)", "87"),
        ("DisplaySetup(HalfHz, false)", "86"),
        ("RowIntSet(false, false)", "A0"),
        ("RowIntSet(false, true)", "A1"),
        ("RowIntSet(true, true)", "A3"),
        ("TestMode", "D9"),
        .. "0123456789ABCDEF".Select((digit, index) => ($"DimmingSet({index + 1})", $"E{digit}")),
    ];

    public static (string Call, string Code)[] Of(Type chip) => chip.Name switch
    {
        "Ht1632C" or "Ht1632D" => Ht1632C,
        "Ht1632" => Ht1632,
        "Ht1635A" or "Ht1635C" => Ht1635C,
        "Ht1635B" or "Ht1635D" => Ht1635D,
        "Ht1621" or "Tm1621" => Ht1621,
        "Tm1621D" => [.. Ht1621.Where(row => row.Call is not ("ToneOff" or "ToneOn" or "Tone4K" or "Tone2K" or "IrqDis" or "IrqEn" or "Xtal32K" or "Ext256K"))],
        "Ht1620" => [.. Ht1621.Where(row => row.Call.Split('(')[0] is "SysDis" or "SysEn" or "LcdOff" or "LcdOn" or "WdtDis" or "BiasCom")],
        "Ht16D33A" or "Ht16D33B" => ByteCommandTables.Ht16D33,
        "Tm1638" => ByteCommandTables.Tm1638,
        "Ht1622" or "Ht1623" => Ht1622,
        "Ht16K33" => Ht16K33,
        "Ht16C21" or "Ht16C23" => ByteCommandTables.Ht16C21,
        "Ht16C22" => ByteCommandTables.Ht16C22,
        "Ht16C24" => ByteCommandTables.Ht16C24,
        "Ht16D35A" or "Ht16D35B" => ByteCommandTables.Ht16D35,
        "Ht16512" => ByteCommandTables.Ht16512,
        "Ht16515" => ByteCommandTables.Ht16515,
        _ => throw new ArgumentException($"{chip.Name} has no table.", nameof(chip)),
    };

    private static (string, string)[] SharedByLedChips() =>
    [
        ("SysDis", "0000-0000-0"),
        ("SysEn", "0000-0001-0"),
        ("LedOff", "0000-0010-0"),
        ("LedOn", "0000-0011-0"),
        ("BlinkOff", "0000-1000-0"),
        ("SlaveMode", "0001-0000-0"),
        .. "0000 0001 0010 0011 0100 0101 0110 0111 1000 1001 1010 1011 1100 1101 1110 1111"
            .Split(' ')
            .Select((bits, index) => ($"PwmDuty({index + 1})", $"1010-{bits}-0")),
    ];

    private static (string, string)[] SharedByHt1632s() =>
    [
        ("BlinkOn", "0000-1001-0"),
        ("ComOption(NMos, Eight)", "0010-0000-0"),
        ("ComOption(NMos, Sixteen)", "0010-0100-0"),
        ("ComOption(PMos, Eight)", "0010-1000-0"),
        ("ComOption(PMos, Sixteen)", "0010-1100-0"),
    ];

    private static (string, string)[] SharedByLcdChips() =>
    [
        ("SysDis", "0000-0000-0"),
        ("SysEn", "0000-0001-0"),
        ("LcdOff", "0000-0010-0"),
        ("LcdOn", "0000-0011-0"),
        ("TimerDis", "0000-0100-0"),
        ("WdtDis", "0000-0101-0"),
        ("TimerEn", "0000-0110-0"),
        ("WdtEn", "0000-0111-0"),
        ("ToneOff", "0000-1000-0"),
        ("Tone4K", "0100-0000-0"),
        ("Tone2K", "0110-0000-0"),
        ("IrqDis", "1000-0000-0"),
        ("IrqEn", "1000-1000-0"),
        ("F1", "1010-0000-0"),
        ("F2", "1010-0001-0"),
        ("F4", "1010-0010-0"),
        ("F8", "1010-0011-0"),
        ("F16", "1010-0100-0"),
        ("F32", "1010-0101-0"),
        ("F64", "1010-0110-0"),
        ("F128", "1010-0111-0"),
        ("Test", "1110-0000-0"),
        ("Normal", "1110-0011-0"),
    ];
}
