using ChipSdk.Tool.Loading;

namespace ChipSdk.Tool.Probing;

/// <summary>Writes a board's map as a C# file that declares it.</summary>
internal static class DeclarationWriter
{
    public static string Write(BoardMap map, LoadedChip chip, string className)
    {
        List<string> lines = [.. chip.Usings, "", map.Matrix.IsEmpty ? "[Panel]" : $"[Panel({map.Matrix.Width}, {map.Matrix.Height})]"];
        ILookup<int, Block> blocks = BlockFitter.Fit(map.Lamps).ToLookup(block => block.Chip);
        bool isRgb = map.Lamps.Keys.Any(lamp => lamp.Color == LedChannel.Blue);
        for (int number = 0; number < map.Settings.ChipCount; number++)
        {
            lines.Add($"[Uses<{chip.ClassName}>({map.Settings})]");
            lines.AddRange(blocks[number].Select(block => AttributeOf(block, map.Settings, isRgb)));
            lines.AddRange(IndicatorAttributes(map.Indicators, number));
        }

        lines.Add($"partial class {className};");
        return string.Concat(lines.Select(line => line + '\n'));
    }

    private static string AttributeOf(Block block, ProbeSetup settings, bool isRgb)
    {
        string rows = block.Rows.SequenceEqual(settings.Rows) ? "" : $", Rows = \"{Block.Spell(block.Rows)}\"";
        string coms = block.Coms.SequenceEqual(settings.Coms) ? "" : $", Coms = \"{Block.Spell(block.Coms)}\"";
        string turn = block.IsTransposed ? ", Mirror = true, Rotation = Rotation.Cw270" : "";
        string color = block.Corner.Color switch
        {
            LedChannel.None => "",
            LedChannel channel when isRgb => $", Channel = LedChannel.{channel}",
            LedChannel channel => $", Color = Ink.{channel}",
        };
        return $"[Block({block.Corner.X}, {block.Corner.Y}{rows}{coms}{turn}{color})]";
    }

    private static IEnumerable<string> IndicatorAttributes(Dictionary<Indicator, Crossing> wiring, int chip)
    {
        IEnumerable<Indicator> all = wiring.Keys
            .Where(each => wiring[each].Chip == chip)
            .OrderBy(each => (each.Name, each.Position, each.SegmentOrder));
        foreach (var digit in all.Where(each => each.Segment is not null).GroupBy(each => (each.Name, each.Position)))
        {
            string segments = string.Join(' ', digit.Select(each => $"{each.Segment}={PinsOf(each)}"));
            yield return $"[Digit(\"{digit.Key.Name}\", {digit.Key.Position}, \"{segments}\")]";
        }

        foreach (var bar in all.Where(each => each is { Position: not null, Segment: null }).GroupBy(each => each.Name))
        {
            yield return $"[Bar(\"{bar.Key}\", Leds = \"{string.Join(' ', bar.Select(PinsOf))}\")]";
        }

        foreach (Indicator led in all.Where(each => each.Position is null))
        {
            yield return $"[Led(\"{led.Name}\", row: {wiring[led].Row}, com: {wiring[led].Com})]";
        }

        string PinsOf(Indicator indicator) => $"{wiring[indicator].Row}/{wiring[indicator].Com}";
    }
}
