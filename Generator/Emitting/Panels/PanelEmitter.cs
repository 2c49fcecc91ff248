using ChipSdk.Generator.Model;
using ChipSdk.Generator.Model.Panels;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes a panel's class: its members here, and its packing and description by the emitters beside this one.</summary>
internal static class PanelEmitter
{
    private const string Driver = PanelFeatures.DriverField;
    private const string BusFails = "The bus failed. The next flush repairs the display.";

    public static string Emit(PanelModel panel)
    {
        var code = new CodeWriter(panel.Type);
        string dimmable = panel.Features.CanDim ? ", global::ChipSdk.IDimmablePanel" : "";
        code.Doc("remarks", Overview(panel));
        code.Open($"sealed partial class {ClassName(panel)} : global::ChipSdk.Descriptions.IDescribedPanel{dimmable}");
        code.Line($"private readonly global::ChipSdk.PanelDriver {Driver};");
        code.Line();
        EmitConstructor(panel, code);

        Member(code, "The chips and their wiring.", $"static global::ChipSdk.Descriptions.PanelDescription Description => {PanelFeatures.LayoutClass}.Description;");
        Inherited(code, $"global::ChipSdk.Frame Frame => {Driver}.Frame;");
        EmitIndicators(panel, code);
        EmitSettings(panel.Features, code);
        Inherited(code, $"void Flush() => {Driver}.Flush();");
        Inherited(code, $"void Refresh() => {Driver}.Refresh();");
        EmitOptionalMethods(panel, code);
        Member(code, "Ends the use of the panel. The picture stays lit, and the bus stays open.", $"void Dispose() => {Driver}.Dispose();");

        PackEmitter.Emit(panel, code);
        PanelDescriptionEmitter.Emit(panel, code);
        return code.Finish();
    }

    /// <summary>The compiler warns of a type name in lower case alone, unless it is escaped.</summary>
    public static string ClassName(PanelModel panel) =>
        panel.Type.Name.All(letter => letter is >= 'a' and <= 'z') ? "@" + panel.Type.Name : CSharpText.Identifier(panel.Type.Name);

    private static string Overview(PanelModel panel)
    {
        IEnumerable<string> chips = panel.Chips
            .GroupBy(setup => panel.Setups[setup].ChipName)
            .Select(kind => $"{kind.Count()} × {CSharpText.Xml(kind.Key)}");
        string colors = panel.IsTwoColor ? ", red and green," : "";
        string shape = panel.Width == 0 ? "A panel with no matrix," : $"A panel of {panel.Width} × {panel.Height} pixels{colors}";
        return $"{shape} on {string.Join(" and ", chips)}.";
    }

    private static void EmitConstructor(PanelModel panel, CodeWriter code)
    {
        bool isI2c = panel.Features.IsI2c;
        code.Doc("summary", "Starts the chips, with a blank picture and at full brightness.");
        if (isI2c)
        {
            code.Doc("param", $"One device for each chip, {panel.Chips.Count} in all. They stay yours to dispose.", "name=\"devices\"");
        }
        else
        {
            code.Doc("param", $"The bus, with a select for each chip, {panel.Chips.Count} in all. It stays yours to dispose.", "name=\"bus\"");
            code.Doc("param", "The select of the panel's first chip.", "name=\"firstChip\"");
        }

        code.Doc("exception", "The bus failed.", "cref=\"global::System.IO.IOException\"");
        string parameters = isI2c ? "params global::System.Device.I2c.I2cDevice[] devices" : "global::ChipSdk.SerialBus bus, int firstChip = 0";
        code.Open($"public {ClassName(panel)}({parameters})");
        code.Line($"{Driver} = new global::ChipSdk.PanelDriver(Description, Pack, {(isI2c ? "devices" : "bus, firstChip")});");
        foreach ((IndicatorModel indicator, int index) in Numbered(panel).Where(numbered => numbered.Indicator.Kind != IndicatorKind.Led))
        {
            code.Line($"this.{CSharpText.Identifier(indicator.Name)} = {Driver}.Create{indicator.Kind}({index});");
        }

        code.Close();
        code.Line();
    }

    /// <summary>Each indicator with its index among those of its kind, which is how the description lists them.</summary>
    private static IEnumerable<(IndicatorModel Indicator, int Index)> Numbered(PanelModel panel) =>
        panel.Indicators.GroupBy(indicator => indicator.Kind).SelectMany(kind => kind.Select((indicator, index) => (indicator, index)));

    private static void EmitIndicators(PanelModel panel, CodeWriter code)
    {
        const string AtFlush = "Changes show at the next flush.";
        foreach ((IndicatorModel indicator, int index) in Numbered(panel))
        {
            string name = CSharpText.Identifier(indicator.Name);
            switch (indicator.Kind)
            {
                case IndicatorKind.Digits:
                    int digits = indicator.Leds.Max(led => led.Digit) + 1;
                    Member(code, $"A row of digits, {digits} long. {AtFlush}", $"global::ChipSdk.SegmentDisplay {name} {{ get; }}");
                    break;
                case IndicatorKind.Bar:
                    Member(code, $"A bar graph, {indicator.Leds.Count} long. {AtFlush}", $"global::ChipSdk.BarGraph {name} {{ get; }}");
                    break;
                default:
                    code.Doc("summary", $"Whether this LED is lit. {AtFlush}");
                    Property(code, $"bool {name}", $"{Driver}.GetLed({index})", $"{Driver}.SetLed({index}, value)");
                    break;
            }
        }
    }

    private static void EmitSettings(PanelFeatures features, CodeWriter code)
    {
        if (features.CanDim)
        {
            code.Line("/// <inheritdoc/>");
            code.Line("[global::ChipSdk.ValidRange(1, 16)]");
            Property(code, "int Brightness", $"{Driver}.Brightness", $"{Driver}.Brightness = value");
        }

        if (features.CanBlink)
        {
            EmitBlink(features.BlinkRates, code);
        }

        if (features.CanBlank)
        {
            code.Doc("summary", "Whether the display is lit. The picture is kept while it is dark. A change takes effect at once.");
            Property(code, "bool DisplayOn", $"{Driver}.DisplayOn", $"{Driver}.DisplayOn = value");
        }

        if (features.CanSleep)
        {
            Member(code, "Whether the chips are powered down.", $"bool IsAsleep => {Driver}.IsAsleep;");
        }
    }

    private static void EmitBlink(Role available, CodeWriter code)
    {
        (Role Role, string Name)[] all = [(Role.BlinkOff, "Off"), (Role.Blink2Hz, "TwoHz"), (Role.Blink1Hz, "OneHz"), (Role.BlinkHalfHz, "HalfHz")];
        string[] names = [.. all.Where(rate => (available & rate.Role) != 0).Select(rate => rate.Name)];
        string[] values = [.. names.Select(name => $"global::ChipSdk.BlinkRate.{name}")];
        string inWords = string.Join(" or ", names);

        code.Doc("summary", $"How fast the whole display blinks: {inWords}. A change takes effect at once.");
        code.Line($"[global::ChipSdk.ValidValues({string.Join(", ", values)})]");
        code.Open("public global::ChipSdk.BlinkRate Blink");
        code.Line($"get => {Driver}.Blink;");
        code.Line($"set => {Driver}.Blink = value is {string.Join(" or ", values)}");
        code.Line("    ? value");
        code.Line($"    : throw global::ChipSdk.Argument.NotAllowed(value, \"{inWords}\", \"Blink\");");
        code.Close();
        code.Line();
    }

    private static void EmitOptionalMethods(PanelModel panel, CodeWriter code)
    {
        if (panel.Features.CanDim)
        {
            string chip = $"[global::ChipSdk.ValidRange(0, {panel.Chips.Count - 1})] int chip";
            Member(code, "Returns one chip's brightness, 1 to 16.", $"int GetBrightness({chip}) => {Driver}.GetBrightness(chip);");
            BusMethod(
                code,
                "Sets one chip's brightness, 1 to 16, to match uneven boards. It keeps its distance from <see cref=\"Brightness\"/> when that changes.",
                $"void SetBrightness({chip}, [global::ChipSdk.ValidRange(1, 16)] int brightness) =>",
                "SetBrightness(chip, brightness)");
        }

        if (panel.Features.CanSleep)
        {
            BusMethod(code, "Powers the chips down. Flushes and settings are kept for <see cref=\"Wake()\"/>.", "void Sleep() =>", "Sleep()");
            BusMethod(code, "Powers the chips up, with the settings and the last flushed picture.", "void Wake() =>", "Wake()");
        }

        if (panel.Features.CanRead)
        {
            string needs = panel.Features.IsI2c ? "" : " The bus needs an RD pin.";
            BusMethod(
                code,
                $"Reads the chips' RAM, and returns the words that differ from the last flush. The next flush repairs them.{needs}",
                "global::System.Collections.Generic.IReadOnlyList<global::ChipSdk.RamMismatch> CheckRam() =>",
                "CheckRam()");
        }
    }

    private static void BusMethod(CodeWriter code, string summary, string header, string call)
    {
        code.Doc("summary", summary);
        code.Doc("exception", BusFails, "cref=\"global::System.IO.IOException\"");
        code.Line($"public {header}");
        code.Line($"    {Driver}.{call};");
        code.Line();
    }

    private static void Member(CodeWriter code, string summary, string declaration)
    {
        code.Doc("summary", summary);
        code.Line($"public {declaration}");
        code.Line();
    }

    private static void Inherited(CodeWriter code, string declaration)
    {
        code.Line("/// <inheritdoc/>");
        code.Line($"public {declaration}");
        code.Line();
    }

    private static void Property(CodeWriter code, string header, string getter, string setter)
    {
        code.Open($"public {header}");
        code.Line($"get => {getter};");
        code.Line($"set => {setter};");
        code.Close();
        code.Line();
    }
}
