using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes a panel's class. Its settings, packing and description come from the emitters beside this one.</summary>
internal static class PanelEmitter
{
    private const string Driver = PanelFeatures.DriverField;

    public static string Emit(PanelModel panel)
    {
        var code = new CodeWriter(panel.Type);
        code.Doc("remarks", Overview(panel));
        IndicatorEmitter.EmitGlassTables(panel, code);
        code.Open($"sealed partial class {panel.Type.Identifier} : {Sdk}.Descriptions.IDescribedPanel{SettingsEmitter.Interfaces(panel.Features)}");
        EmitConstructor(panel, code);
        string? noMatrix = panel.Width == 0 ? "An empty frame: this panel has no matrix, so drawing on it shows nothing." : null;
        code.Member(noMatrix, $"{Sdk}.Frame Frame => {Driver}.Frame;");
        IndicatorEmitter.EmitProperties(panel, code);
        SettingsEmitter.EmitProperties(panel.Features, code);
        code.Forward("global::System.TimeSpan", "RefreshInterval");
        code.Forward("global::System.TimeProvider", "TimeProvider");

        code.Member(summary: null, $"void Flush() => {Driver}.Flush();");
        code.Member(summary: null, $"void Refresh() => {Driver}.Refresh();");
        SettingsEmitter.EmitMethods(panel, code);
        code.Member(
            "Ends the use of the panel, and its refreshes. The picture stays lit, and the bus stays open.",
            $"void Dispose() => {Driver}.Dispose();");

        code.Member(summary: null, $"static {Services}.PanelDescription Description => {PanelFeatures.LayoutClass}.Description;");
        PackEmitter.Emit(panel, code);
        code.Line($"private readonly {Services}.PanelDriver {Driver};");
        code.Line();
        code.Line($"{Services}.PanelDriver {Sdk}.Descriptions.IDescribedPanel.Driver => {Driver};");
        code.Line();
        PanelDescriptionEmitter.Emit(panel, code);
        return code.Finish();
    }

    private static string Overview(PanelModel panel)
    {
        IEnumerable<string> chips = panel.Chips
            .GroupBy(setup => panel.Setups[setup].Chip.Name)
            .Select(kind => $"{kind.Count()} × {CSharpText.Xml(kind.Key)}");
        string colors = panel.Format switch
        {
            FrameFormat.TwoColor => ", red and green,",
            FrameFormat.Gray => ", with grey levels,",
            FrameFormat.Rgb => ", in full colour,",
            _ => "",
        };
        string shape = panel.Width == 0 ? "A panel with no matrix," : $"A panel of {panel.Width} × {panel.Height} pixels{colors}";
        return $"{shape} on {string.Join(" and ", chips)}.";
    }

    private static void EmitConstructor(PanelModel panel, CodeWriter code)
    {
        PanelWires wires = panel.Features.Wires;
        string chips = panel.Chips.Count == 1 ? "the chip" : $"each of the {panel.Chips.Count} chips";
        code.Doc("summary", $"Starts the panel, with a blank picture{(panel.Features.CanDim ? " and at full brightness" : "")}.");
        foreach ((_, string name, string doc) in wires.Parameters)
        {
            code.Param(name, doc.Replace("{0}", chips));
        }

        code.Doc("exception", "The bus failed.", "cref=\"global::System.IO.IOException\"");
        code.Open($"public {panel.Type.Identifier}({wires.Declarations})");
        code.Line($"{Driver} = new {Services}.PanelDriver(Description, Pack, {wires.Arguments});");
        code.Line($"{Driver}.Start();");
        code.Close();
        code.Line();
    }
}
