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
                IEnumerable<string> cells = Enumerable.Range(0, table.Commons).Select(common => CSharpText.Literal(texts[(pin, common)].FirstOrDefault() ?? ""));
                code.Line($"    {string.Join(", ", cells)}{(pin < table.Pins - 1 ? "," : ")]")}");
            }
        }
    }

    public static void EmitProperties(PanelModel panel, CodeWriter code)
    {
        IReadOnlyList<IndicatorModel> rows = panel.IndicatorsOf(IndicatorKind.Digits);
        for (int index = 0; index < rows.Count; index++)
        {
            IndicatorModel digits = rows[index];
            string what = digits.DigitCount == 1 ? "One digit" : $"A row of {digits.DigitCount} digits";
            code.Member($"{what}. {AtFlush}", $"{Sdk}.SegmentDisplay {CSharpText.Identifier(digits.Name)} => {Driver}.GetDigits({index});");
        }

        IReadOnlyList<IndicatorModel> bars = panel.IndicatorsOf(IndicatorKind.Bar);
        for (int index = 0; index < bars.Count; index++)
        {
            IndicatorModel bar = bars[index];
            string what = $"A {(bar.IsTwoColor ? "red and green " : "")}bar graph with levels from 0 to {bar.Leds.Count(led => !led.IsGreen)}";
            code.Member($"{what}. {AtFlush}", $"{Sdk}.BarGraph {CSharpText.Identifier(bar.Name)} => {Driver}.GetBar({index});");
        }

        IReadOnlyList<IndicatorModel> leds = panel.IndicatorsOf(IndicatorKind.Led);
        for (int index = 0; index < leds.Count; index++)
        {
            RamBit bit = leds[index].Leds[0].Bit;
            string what = leds[index].Text is string text ? $"the symbol <c>{CSharpText.Xml(text)}</c>" : $"the {panel.SetupOf(bit.Chip).Display.SingleLampName()}";
            code.Property(
                $"Whether {what} on {panel.PinsOf(bit)} of chip {bit.Chip} is lit. {AtFlush}",
                $"bool {CSharpText.Identifier(leds[index].Name)}",
                $"{Driver}.GetLed({index})",
                $"{Driver}.SetLed({index}, value)");
        }

        EmitKeysAndBuzzer(panel, code);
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

    private static void EmitKeysAndBuzzer(PanelModel panel, CodeWriter code)
    {
        IReadOnlyList<IndicatorModel> keys = panel.IndicatorsOf(IndicatorKind.Key);
        for (int index = 0; index < keys.Count; index++)
        {
            (int chip, int line, int input) = keys[index].Key!.Value;
            code.Member($"The key on input {input} of scan line {line} of chip {chip}.", $"{Sdk}.PanelKey {CSharpText.Identifier(keys[index].Name)} => {Driver}.Keys[{index}];");
        }

        if (panel.HasKeys)
        {
            code.Member("All the keys. They raise their events when this is polled.", $"{Sdk}.PanelKeypad {PanelModel.KeysMember} => {Driver}.Keys;");
        }

        if (panel.HasBuzzer)
        {
            code.Member("The buzzer on the chip's tone output.", $"{Sdk}.PanelBuzzer {PanelModel.BuzzerMember} => {Driver}.Buzzer;");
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
