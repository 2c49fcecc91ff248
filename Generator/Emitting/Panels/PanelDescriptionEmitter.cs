using ChipSdk.Generator.Model;
using ChipSdk.Generator.Model.Panels;
using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes the tables that the driver, the simulator and the tool read.</summary>
internal static class PanelDescriptionEmitter
{
    public static void Emit(PanelModel panel, CodeWriter code)
    {
        var tables = new TableWriter(code);
        code.Line("// A class of its own, so that it is ready before any static field in another part of the panel.");
        code.Open($"private static class {PanelFeatures.LayoutClass}");
        for (int index = 0; index < panel.Setups.Count; index++)
        {
            EmitSetup(panel.Setups[index], index, code, tables);
        }

        code.Open($"public static readonly {Descriptions}.PanelDescription Description = new()");
        code.Line($"Name = {CSharpText.Literal(panel.Type.Name)},");
        code.Line($"Width = {panel.Width},");
        code.Line($"Height = {panel.Height},");
        if (panel.IsTwoColor)
        {
            code.Line("IsTwoColor = true,");
        }

        tables.List("Chips", ChipLines(panel));
        tables.LongList("Blocks", $"{Descriptions}.PixelBlock", panel.Blocks.Select(Block));
        tables.LongList("Digits", $"{Descriptions}.DigitsDescription", panel.IndicatorsOf(IndicatorKind.Digits).Select(digits => Digits(digits, panel)));
        tables.LongList("Bars", $"{Descriptions}.BarDescription", panel.IndicatorsOf(IndicatorKind.Bar).Select(bar => Bar(bar, panel)));
        tables.LongList("Leds", $"{Descriptions}.LedDescription", panel.IndicatorsOf(IndicatorKind.Led).Select(led => Led(led, panel)));
        code.Line(panel.Features.IsI2c
            ? $"CreateOnI2c = static devices => new {panel.Type.FullName}(devices),"
            : $"CreateOnSerialBus = static (bus, firstChip) => new {panel.Type.FullName}(bus, firstChip),");
        code.Close("};");
        tables.WriteMethods();
        code.Close();
    }

    private static void EmitSetup(ChipSetupModel setup, int index, CodeWriter code, TableWriter tables)
    {
        code.Open($"private static readonly {Descriptions}.ChipSetup Setup{index} = new()");
        code.Line($"Chip = {setup.Description},");
        code.Line($"ModeIndex = {setup.ModeIndex},");
        tables.List("FixedSettings", setup.FixedSettings.Select(call => $"{Code(call)}, // {call}"));
        tables.List("Clock", setup.Clock.Select(call => $"{Code(call)}, // {call}"));
        tables.List("RoleCommands", setup.RoleCommands.Select(RoleCommand));
        code.Close("};");
        code.Line();
    }

    private static IEnumerable<string> ChipLines(PanelModel panel)
    {
        const int PerLine = 8;
        for (int first = 0; first < panel.Chips.Count; first += PerLine)
        {
            yield return string.Join(" ", panel.Chips.Skip(first).Take(PerLine).Select(setup => $"Setup{setup},"));
        }
    }

    private static string Code(CommandCall call) => $"new({Binary(call.Bits, call.Command.Length)}, {call.Command.Length})";

    private static string RoleCommand(RoleCommandModel command)
    {
        string brightness = command.Brightness == 0 ? "" : $", {command.Brightness}";
        return $"new({Code(command.Call)}, {Roles(command.Roles)}{brightness}), // {command.Call}";
    }

    private static string Bit(RamBit bit) => $"new(Chip: {bit.Chip}, Bit: {bit.Bit})";

    private static string[] Block(BlockModel block)
    {
        string area = $"X: {block.X}, Y: {block.Y}, Width: {block.Width}, Height: {block.Height}";
        string steps = $"StepX: {CSharpText.Number(block.StepX)}, StepY: {CSharpText.Number(block.StepY)}";
        return [$"new({area}, {Bit(block.First)}, {steps}, global::ChipSdk.Ink.{block.Color}),"];
    }

    private static string[] Digits(IndicatorModel digits, PanelModel panel) =>
    [
        $"new({CSharpText.Literal(digits.Name)}, {digits.DigitCount},",
        "[",
        .. digits.Leds.Select(led => $"    new(Digit: {led.Digit}, global::ChipSdk.Segments.{led.Segment}, {Bit(led.Bit)}), // {panel.PinsOf(led.Bit)}"),
        "]),",
    ];

    private static string[] Bar(IndicatorModel bar, PanelModel panel) =>
    [
        $"new({CSharpText.Literal(bar.Name)},",
        "[",
        .. bar.Leds.Select(led => $"    {Bit(led.Bit)}, // {panel.PinsOf(led.Bit)}"),
        "]),",
    ];

    private static string[] Led(IndicatorModel led, PanelModel panel) =>
        [$"new({CSharpText.Literal(led.Name)}, {Bit(led.Leds[0].Bit)}), // {panel.PinsOf(led.Leds[0].Bit)}"];
}
