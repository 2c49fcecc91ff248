using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes a class with every member that a panel can have, none of which works, in the place of a panel that has a mistake.</summary>
internal static class PanelStandInEmitter
{
    private const string Fail = "=> throw new global::System.InvalidOperationException(\"The panel's declaration has an error.\");";
    private const string Setting = $"{{ get {Fail} set {Fail} }}";

    private static readonly StandInMember[] s_members =
    [
        new($"{Sdk}.Frame", "Frame", Fail, $"{Sdk}.IPanel"),
        new("void", "Flush", $"() {Fail}", $"{Sdk}.IPanel"),
        new("void", "Refresh", $"() {Fail}", $"{Sdk}.IPanel"),
        new("void", "Dispose", $"() {Fail}", "global::System.IDisposable"),
        new("int", "Brightness", Setting, $"{Sdk}.IDimmablePanel"),
        new("int", "GetBrightness", $"(int chip) {Fail}"),
        new("void", "SetBrightness", $"(int chip, int brightness) {Fail}"),
        new("int", "Contrast", Setting, $"{Sdk}.IContrastPanel"),
        new($"{Sdk}.BlinkRate", "Blink", Setting, $"{Sdk}.IBlinkablePanel"),
        new("bool", "DisplayOn", Setting, $"{Sdk}.ISwitchablePanel"),
        new("bool", "IsAsleep", Fail, $"{Sdk}.ISleepablePanel"),
        new("void", "Sleep", $"() {Fail}", $"{Sdk}.ISleepablePanel"),
        new("void", "Wake", $"() {Fail}", $"{Sdk}.ISleepablePanel"),
        new($"global::System.Collections.Generic.IReadOnlyList<{Sdk}.RamMismatch>", "CheckRam", $"() {Fail}"),
        new($"{Sdk}.PanelKeypad", PanelModel.KeysMember, Fail),
        new($"{Sdk}.PanelBuzzer", PanelModel.BuzzerMember, Fail),
        new($"static {Services}.PanelDescription", "Description", Fail, $"{Sdk}.Descriptions.IDescribedPanel"),
        new("global::System.TimeSpan", "RefreshInterval", Setting, $"{Sdk}.Descriptions.IDescribedPanel"),
        new("global::System.TimeProvider", "TimeProvider", Setting, $"{Sdk}.Descriptions.IDescribedPanel"),
        new("const int", "FrameBytes", "= 1;"),
        new("const int", "RamBytes", "= 1;"),
        new("static void", "Pack", $"({ReadOnlyBytes} frame, {Bytes} ram) {Fail}"),
        new("static void", "Unpack", $"({ReadOnlyBytes} ram, {Bytes} frame) {Fail}"),
    ];

    public static string Emit(StandInModel panel)
    {
        var code = new CodeWriter(panel.Type);
        string className = panel.Type.Identifier;
        code.Line("// This panel has an error. These members only keep the compiler from adding one for each line that uses it.");
        code.Line("#pragma warning disable");
        code.Open($"partial class {className} : {string.Join(", ", s_members.Select(member => member.Interface).OfType<string>().Distinct())}");
        foreach (PanelWires wires in new[] { PanelWires.Select, PanelWires.I2c })
        {
            if (!panel.UsersMembers.Any(new MemberSignature(PanelFeatures.Constructor, wires.Signature).ClashesWith))
            {
                code.Line($"public {className}({wires.Declarations}) {Fail}");
            }
        }

        IEnumerable<string> names = panel.Indicators.Select(indicator => indicator.Name).Concat(s_members.Select(member => member.Name));
        HashSet<string> taken = [panel.Type.Name, .. GeneratedNames.AccessorsOf(names)];
        foreach (StandInMember member in panel.Indicators.Select(IndicatorMember).Concat(s_members))
        {
            if (!panel.UsersMembers.Any(SignatureOf(member.Name).ClashesWith) && taken.Add(member.Name))
            {
                code.Line($"public {member.Type} {CSharpText.Identifier(member.Name)} {member.Rest}");
            }
            else if (member.Interface is not null)
            {
                code.Line($"{member.Type} {member.Interface}.{member.Name} {member.Rest}");
            }
        }

        code.Line($"bool {Sdk}.IBlinkablePanel.CanBlinkAt({Sdk}.BlinkRate rate) {Fail}");
        code.Line($"{Services}.PanelDriver {Sdk}.Descriptions.IDescribedPanel.Driver {Fail}");
        return code.Finish();
    }

    /// <summary>A user's overload of a generated method leaves room for it.</summary>
    private static MemberSignature SignatureOf(string name) =>
        new(name, PanelFeatures.Everything.Members().FirstOrDefault(member => member.Name == name).Parameters);

    private static StandInMember IndicatorMember((IndicatorKind Kind, string Name) indicator) => indicator.Kind switch
    {
        IndicatorKind.Digits => new($"{Sdk}.SegmentDisplay", indicator.Name, Fail),
        IndicatorKind.Bar => new($"{Sdk}.BarGraph", indicator.Name, Fail),
        IndicatorKind.Key => new($"{Sdk}.PanelKey", indicator.Name, Fail),
        _ => new("bool", indicator.Name, Setting),
    };

    /// <summary>A member, with the interface that needs it even if its name is taken.</summary>
    private sealed record StandInMember(string Type, string Name, string Rest, string? Interface = null);
}
