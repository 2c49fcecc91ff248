namespace ChipSdk.Simulation;

/// <summary>What a board asks of one of its chips.</summary>
internal sealed class BoardWiring
{
    private readonly bool[] _wiredWords;
    private readonly int _wordBits;

    private BoardWiring(ChipSetup setup)
    {
        Mode = setup.Mode;
        Role roles = CommandHistory.SettingsAfter(setup.Chip, [.. setup.FixedSettings, .. setup.Clock]).Roles;
        Drive = roles & RoleGroups.Drive;
        Cascade = roles & RoleGroups.Cascade;
        _wiredWords = new bool[setup.Chip.Words];
        _wordBits = setup.Chip.WordBits;
    }

    public RamMode Mode { get; }

    /// <summary>The kind of output that the commons must be; none if the chip has no choice.</summary>
    public Role Drive { get; }

    /// <summary>The chip's place in a cascade. A slave's OSC and SYNC pins are wired to a master's.</summary>
    public Role Cascade { get; }

    /// <summary>Returns the wiring of each of a panel's chips.</summary>
    public static BoardWiring[] Of(PanelDescription panel)
    {
        BoardWiring[] chips = [.. panel.Chips.Select(setup => new BoardWiring(setup))];
        foreach (RamBit led in LedsOf(panel))
        {
            BoardWiring chip = chips[led.Chip];
            chip._wiredWords[led.Bit / chip._wordBits] = true;
        }

        return chips;
    }

    /// <summary>Whether any LED shows a bit of this word.</summary>
    public bool Shows(int address) => _wiredWords[address];

    private static IEnumerable<RamBit> LedsOf(PanelDescription panel) =>
        MatrixLed.AllOf(panel).Select(led => led.Bit)
            .Concat(panel.Digits.SelectMany(digits => digits.Bits).Select(segment => segment.Bit))
            .Concat(panel.Bars.SelectMany(bar => bar.Bits.Concat(bar.GreenBits)))
            .Concat(panel.Leds.Select(led => led.Bit));
}
