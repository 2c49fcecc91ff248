using static ChipSdk.Generator.Emitting.Panels.PanelDescriptionEmitter;
using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes a panel's digits, bars, named LEDs, keys and buzzer.</summary>
internal static class IndicatorEmitter
{
    private const string Driver = PanelFeatures.DriverField;
    private const string AtFlush = "Changes show at the next flush.";

    /// <summary>Writes each table of a <c>[Glass]</c> as an attribute, a pin to a line.</summary>
    public static void EmitGlassTables(PanelModel panel, CodeWriter code)
    {
        foreach ((string file, GlassTable table) in panel.GlassTables)
        {
            ILookup<(int Pin, int Common), string> texts = table.Cells.ToLookup(cell => (cell.Pin, cell.Common), cell => cell.Text);
            code.Line($"[{Services}.CompiledGlass({CSharpText.Literal(file)}, {table.Commons},");
            for (int pin = 0; pin < table.Pins; pin++)
            {
                IEnumerable<string> cells = Enumerable.Range(0, table.Commons)
                    .Select(common => CSharpText.Literal(texts[(pin, common)].FirstOrDefault() ?? ""));
                code.Line($"    {string.Join(", ", cells)}{(pin < table.Pins - 1 ? "," : ")]")}");
            }
        }
    }

    public static void EmitProperties(PanelModel panel, CodeWriter code)
    {
        foreach (IGrouping<IndicatorKind, IndicatorModel> kind in panel.Indicators.GroupBy(each => each.Kind).OrderBy(kind => kind.Key))
        {
            int index = 0;
            foreach (IndicatorModel indicator in kind)
            {
                EmitProperty(indicator, index++, panel, code);
            }
        }

        if (panel.HasKeys)
        {
            code.Member(
                "All the keys. They raise their events when this is polled.",
                $"{Sdk}.PanelKeypad {PanelModel.KeysMember} => {Driver}.Keys;");
        }

        if (panel.HasBuzzer)
        {
            code.Member("The buzzer on the chip's tone output.", $"{Sdk}.PanelBuzzer {PanelModel.BuzzerMember} => {Driver}.Buzzer;");
        }
    }

    public static void EmitTables(PanelModel panel, TableWriter tables)
    {
        IReadOnlyList<IndicatorModel> rows = panel.IndicatorsOf(IndicatorKind.Digits);
        tables.LongList("Digits", $"{Services}.DigitsDescription", rows.Select(digits => Digits(digits, panel)));
        tables.LongList("Bars", $"{Services}.BarDescription", panel.IndicatorsOf(IndicatorKind.Bar).Select(bar => Bar(bar, panel)));
        tables.LongList("Leds", $"{Services}.LedDescription", panel.IndicatorsOf(IndicatorKind.Led).Select(led => Led(led, panel)));
        IEnumerable<IndicatorLed> cells = panel.Indicators.SelectMany(indicator => indicator.Leds).Where(led => led.Cell is not null);
        tables.LongList("Cells", $"{Services}.LedDescription", cells.Select(Cell));
        tables.LongList("Keys", $"{Services}.KeyDescription", panel.IndicatorsOf(IndicatorKind.Key).Select(Key));
    }

    private static void EmitProperty(IndicatorModel indicator, int index, PanelModel panel, CodeWriter code)
    {
        string name = CSharpText.Identifier(indicator.Name);
        if (indicator.Kind == IndicatorKind.Digits)
        {
            string what = indicator.DigitCount == 1 ? "One digit" : $"A row of {indicator.DigitCount} digits";
            code.Member($"{what}. {AtFlush}", $"{Sdk}.SegmentDisplay {name} => {Driver}.GetDigits({index});");
        }
        else if (indicator.Kind == IndicatorKind.Bar)
        {
            int top = indicator.Leds.Count(led => !led.IsGreen);
            string what = $"A {(indicator.IsTwoColor ? "red and green " : "")}bar graph with levels from 0 to {top}";
            code.Member($"{what}. {AtFlush}", $"{Sdk}.BarGraph {name} => {Driver}.GetBar({index});");
        }
        else if (indicator.Key is KeyModel key)
        {
            string what = $"The key on input {key.Input} of scan line {key.Line} of chip {key.Chip}.";
            code.Member(what, $"{Sdk}.PanelKey {name} => {Driver}.Keys[{index}];");
        }
        else
        {
            RamBit bit = indicator.Leds[0].Bit;
            string lamp = panel.SetupOf(bit.Chip).Chip.Display.SingleLampName();
            string what = indicator.Text is string text ? $"symbol <c>{CSharpText.Xml(text)}</c>" : lamp;
            code.Property(
                $"Whether the {what} on {panel.PinsOf(bit)} of chip {bit.Chip} is lit. {AtFlush}",
                $"bool {name}",
                $"{Driver}.GetLed({index})",
                $"{Driver}.SetLed({index}, value)");
        }
    }

    private static string[] Digits(IndicatorModel digits, PanelModel panel) =>
    [
        $"new({CSharpText.Literal(digits.Name)}, {digits.DigitCount},",
        "[",
        .. digits.Leds.Select(led => $"    new(Digit: {led.Digit}, {SegmentsOf(led)}, {Bit(led.Bit)}), // {panel.PinsOf(led.Bit)}"),
        "]),",
    ];

    private static string SegmentsOf(IndicatorLed led) => string.Join(" | ", led.Segment.Each().Select(segment => $"{Sdk}.Segments.{segment}"));

    private static string[] Bar(IndicatorModel bar, PanelModel panel)
    {
        IEnumerable<string> Lines(bool green, string indent) =>
            bar.Leds.Where(led => led.IsGreen == green).Select(led => $"{indent}{Bit(led.Bit)}, // {panel.PinsOf(led.Bit)}");

        string[] ending = bar.IsTwoColor ? ["])", "{", "    GreenBits =", "    [", .. Lines(green: true, "        "), "    ],", "},"] : ["]),"];
        return [$"new({CSharpText.Literal(bar.Name)},", "[", .. Lines(green: false, "    "), .. ending];
    }

    private static string[] Led(IndicatorModel led, PanelModel panel)
    {
        string text = led.Text is null ? "" : $" {{ Text = {CSharpText.Literal(led.Text)} }}";
        return [$"new({CSharpText.Literal(led.Name)}, {Bit(led.Leds[0].Bit)}){text}, // {panel.PinsOf(led.Leds[0].Bit)}"];
    }

    private static string[] Cell(IndicatorLed led) => [$"new({CSharpText.Literal(led.Cell!)}, {Bit(led.Bit)}),"];

    private static string[] Key(IndicatorModel key)
    {
        (int chip, int line, int input) = key.Key!.Value;
        return [$"new({CSharpText.Literal(key.Name)}, Chip: {chip}, Line: {line}, Key: {input}),"];
    }
}
