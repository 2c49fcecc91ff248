namespace ChipSdk.Generator.Model.Panels;

/// <summary>What a panel's chips can do, and so which members its class has.</summary>
internal sealed record PanelFeatures(PanelWires Wires, bool CanDim, bool HasContrast, Role BlinkRates, bool CanBlank, bool CanSleep, bool CanRead)
{
    public const string DriverField = "_panelDriver";
    public const string Constructor = ".ctor";
    public const string LayoutClass = "PanelLayout";

    public static PanelFeatures Everything { get; } = new(PanelWires.Select, true, true, RoleGroups.Blink, true, true, true);

    public bool CanBlink => (BlinkRates & ~Role.BlinkOff) != 0;

    /// <summary>The members that are generated whatever is wired.</summary>
    public IEnumerable<MemberSignature> Members()
    {
        const string Spans = "(System.ReadOnlySpan<byte>, System.Span<byte>)";
        List<MemberSignature> members =
        [
            new(DriverField), new(LayoutClass), new("FrameBytes"), new("RamBytes"), new("Description"), new("Frame"),
            new("RefreshInterval"), new("TimeProvider"),
            new("Flush", "()"), new("Refresh", "()"), new("Dispose", "()"), new("Pack", Spans), new("Unpack", Spans),
        ];
        members.Add(new(Constructor, Wires.Signature));
        members.AddRange(CanDim ? [new("Brightness"), new("GetBrightness", "(int)"), new("SetBrightness", "(int, int)")] : []);
        members.AddRange(HasContrast ? [new("Contrast")] : []);
        members.AddRange(CanBlink ? [new("Blink")] : []);
        members.AddRange(CanBlank ? [new("DisplayOn")] : []);
        members.AddRange(CanSleep ? [new("IsAsleep"), new("Sleep", "()"), new("Wake", "()")] : []);
        members.AddRange(CanRead ? [new("CheckRam", "()")] : []);
        return members;
    }
}
