using ChipSdk.Generator.Planning;

namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes <c>Pack</c> as a list of calls, and <c>Unpack</c>.</summary>
internal static class PackEmitter
{
    private const string Packing = "global::ChipSdk.CompilerServices.Packing";
    private const string LevelPacking = "global::ChipSdk.CompilerServices.LevelPacking";
    private const string Parameters = "global::System.ReadOnlySpan<byte> frame, global::System.Span<byte> ram";

    // The JIT stops inlining in a long method, so a large panel is packed in parts.
    private const int MostCallsInMethod = 16;

    public static void Emit(PanelModel panel, CodeWriter code)
    {
        code.Member("The size of a picture, as <see cref=\"global::ChipSdk.Frame.Bytes\"/> has it.", $"const int FrameBytes = {panel.FrameBytes};");
        code.Member(
            "The size of the RAM image: chip after chip, each starting with D0 of address 0 in its lowest bit.",
            $"const int RamBytes = {panel.RamBytes};");
        code.Doc("summary", "Moves a picture's pixels to their bits in a RAM image. Bits outside the matrix stay as they are.");
        code.Open($"public static void Pack({Parameters})");
        code.Line($"{Packing}.CheckSizes(frame, FrameBytes, ram, RamBytes);");
        EmitCalls(Calls(panel), code);
        code.Close();
        code.Line();

        code.Doc("summary", "Makes the picture that a RAM image shows.");
        code.Line("public static void Unpack(global::System.ReadOnlySpan<byte> ram, global::System.Span<byte> frame) =>");
        code.Line($"    {Packing}.Unpack(Description, ram, frame);");
        code.Line();
    }

    private static void EmitCalls(List<string> calls, CodeWriter code)
    {
        if (calls.Count <= MostCallsInMethod)
        {
            calls.ForEach(code.Line);
            return;
        }

        int parts = (calls.Count + MostCallsInMethod - 1) / MostCallsInMethod;
        for (int part = 0; part < parts; part++)
        {
            code.Line($"Part{part}(frame, ram);");
        }

        for (int part = 0; part < parts; part++)
        {
            int first = part * MostCallsInMethod;
            code.Line();
            code.Open($"static void Part{part}({Parameters})");
            calls.GetRange(first, Math.Min(MostCallsInMethod, calls.Count - first)).ForEach(code.Line);
            code.Close();
        }
    }

    private static List<string> Calls(PanelModel panel)
    {
        int[] chipStarts = new int[panel.Chips.Count];
        for (int chip = 1; chip < chipStarts.Length; chip++)
        {
            chipStarts[chip] = chipStarts[chip - 1] + panel.SetupOf(chip - 1).RamBytes;
        }

        if (panel.Format is FrameFormat.Gray or FrameFormat.Rgb)
        {
            ILookup<int, int> blocksByChip = Enumerable.Range(0, panel.Blocks.Count).ToLookup(index => panel.Blocks[index].First.Chip);
            return [.. blocksByChip.SelectMany(blocks => LevelCalls(panel, blocks.Key, chipStarts[blocks.Key], [.. blocks]))];
        }

        return [.. panel.Blocks.SelectMany(PackPlanner.Plan).Select(move => Call(panel, move, chipStarts[move.Part.First.Chip]))];
    }

    private static IEnumerable<string> LevelCalls(PanelModel panel, int chip, int chipStart, int[] blockIndexes)
    {
        if (GatherPlanner.Plan(panel, [.. blockIndexes.Select(index => panel.Blocks[index])], chipStart) is not IReadOnlyList<Gather> steps)
        {
            return blockIndexes.Select(
                index => $"{LevelPacking}.Block(Description, {index}, frame, ram.Slice({chipStart})); // {Place(panel.Blocks[index])}");
        }

        return steps.Select(step => $"{LevelPacking}.Gather(frame, from: {step.From}, ram, to: {step.To}, shift: {step.Shift}, mask: 0x{step.Mask:X2}, "
            + $"[{string.Join(", ", step.Order.Select(index => CSharpText.Number(index)))}]); // chip {chip}");
    }

    private static string Call(PanelModel panel, PackMove move, int chipStart)
    {
        BlockModel part = move.Part;
        int plane = panel.Format == FrameFormat.TwoColor && part.Channel == LedChannel.Green ? panel.PlaneBytes : 0;
        int from = plane + (part.Y / 8 * panel.Width) + part.X;
        string bytes = $"frame, from: {from}, ram, to: {chipStart + (part.First.Bit / 8)}";
        string arguments = move.Routine switch
        {
            PackRoutine.CopyColumns => $"{bytes}, count: {part.Width}",
            PackRoutine.Columns or PackRoutine.FlippedColumns => $"{bytes}, step: {CSharpText.Number(part.StepX / 8)}",
            PackRoutine.Rows or PackRoutine.FlippedRows => $"{bytes}, step: {CSharpText.Number(part.StepY / 8)}",
            _ => $"{(plane == 0 ? "frame" : $"frame.Slice({plane})")}, frameWidth: {panel.Width}, "
                + $"x: {part.X}, y: {part.Y}, width: {part.Width}, height: {part.Height}, "
                + $"ram, to: {(8 * chipStart) + part.First.Bit}, stepX: {CSharpText.Number(part.StepX)}, stepY: {CSharpText.Number(part.StepY)}",
        };
        return $"{Packing}.{move.Routine}({arguments}); // {Place(part)}";
    }

    private static string Place(BlockModel block)
    {
        string color = block.Channel == LedChannel.None ? "" : $" {block.Channel.ToString().ToLowerInvariant()}";
        return $"({block.X}, {block.Y}){color}, chip {block.First.Chip}";
    }
}
