namespace ChipSdk.Generator.Model.Panels;

/// <summary>What a panel's chips can do, and so which members its class has.</summary>
internal sealed record PanelFeatures(bool IsI2c, bool CanDim, Role BlinkRates, bool CanBlank, bool CanSleep, bool CanRead)
{
    public const string DriverField = "_panelDriver";
    public const string LayoutClass = "PanelLayout";

    public static PanelFeatures Everything { get; } = new(false, true, RoleGroups.Blink, true, true, true);

    public bool CanBlink => (BlinkRates & ~Role.BlinkOff) != 0;

    /// <summary>The members that are generated whatever is wired.</summary>
    public IEnumerable<MemberSignature> Members()
    {
        List<MemberSignature> members =
        [
            new(DriverField), new(LayoutClass), new("Description"), new("Frame"),
            new("Pack", 2), new("Unpack", 2), new("Flush", 0), new("Refresh", 0), new("Dispose", 0),
        ];
        members.AddRange(CanDim ? [new("Brightness"), new("GetBrightness", 1), new("SetBrightness", 2)] : []);
        members.AddRange(CanBlink ? [new("Blink")] : []);
        members.AddRange(CanBlank ? [new("DisplayOn")] : []);
        members.AddRange(CanSleep ? [new("IsAsleep"), new("Sleep", 0), new("Wake", 0)] : []);
        members.AddRange(CanRead ? [new("CheckRam", 0)] : []);
        return members;
    }
}
