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
        SetupEmitter.Emit(panel, code);
        code.Open($"public static readonly {Services}.PanelFactory Description = new()");
        code.Line($"Name = {CSharpText.Literal(panel.Type.Name)},");
        code.Line($"Width = {panel.Width},");
        code.Line($"Height = {panel.Height},");
        code.Line($"Format = {Sdk}.FrameFormat.{panel.Format},");
        code.List("Chips", panel.Chips.Select(setup => $"Setup{setup},"));
        tables.LongList("Blocks", $"{Services}.PixelBlock", panel.Blocks.Select(Block));
        IndicatorEmitter.EmitTables(panel, tables);
        PanelWires wires = panel.Features.Wires;
        code.Line($"{wires.Factory} = static ({wires.Arguments}) => new {panel.Type.FullName}({wires.Arguments}),");
        code.Close("};");
        tables.WriteMethods();
        code.Close();
    }

    public static string Bit(RamBit bit) => $"new(Chip: {bit.Chip}, Bit: {bit.Bit})";

    private static string[] Block(BlockModel block)
    {
        string area = $"X: {block.X}, Y: {block.Y}, Width: {block.Width}, Height: {block.Height}";
        string steps = $"StepX: {CSharpText.Number(block.StepX)}, StepY: {CSharpText.Number(block.StepY)}";
        string channel = block.Channel == LedChannel.None ? "" : $", {Sdk}.LedChannel.{block.Channel}";
        string levels = block.Bits == 1 ? "" : $" {{ PixelBits = {block.Bits} }}";
        return [$"new({area}, {Bit(block.First)}, {steps}{channel}){levels},"];
    }
}
