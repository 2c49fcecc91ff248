using ChipSdk.Tool.Checking;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Listing;

internal sealed class ListCommand : ToolCommand
{
    public ListCommand(Host host)
        : base(host, "list", "List the shipped chips and boards.")
    {
        SetAction(_ =>
        {
            TextTable.Write(host, [["Chip", "Bus", "ROW × COM", "Summary"], .. Shipped.Chips.Select(GeneratedTypes.ChipOf).Select(Describe)]);
            host.Out.WriteLine();
            TextTable.Write(host, [["Board", "Chips", "Display"], .. Shipped.Boards.Select(GeneratedTypes.PanelOf).Select(Describe)]);
        });
    }

    public override string[] Examples => [""];

    private static string[] Describe(ChipDescription chip)
    {
        string[] sizes = [.. chip.Modes.Select(mode => $"{mode.Rows}×{mode.Coms}").Distinct()];
        return [chip.Name, ChipFacts.NameOf(chip.Bus), sizes.Length <= 3 ? string.Join(", ", sizes) : $"{sizes[0]} to {sizes[^1]}", chip.Summary];
    }

    private static string[] Describe(PanelDescription board)
    {
        IEnumerable<string> chips = board.Chips.CountBy(setup => setup.Chip.Name)
            .Select(kind => kind.Value == 1 ? kind.Key : $"{kind.Value} × {kind.Key}");
        return [board.Name, string.Join(", ", chips), string.Join(", ", PartsOf(board))];
    }

    private static IEnumerable<string> PartsOf(PanelDescription board)
    {
        if (board.Width > 0)
        {
            string colors = board.Format switch
            {
                FrameFormat.TwoColor => ", red and green",
                FrameFormat.Gray => ", with levels",
                FrameFormat.Rgb => ", full colour",
                _ => "",
            };
            yield return $"{board.Width} × {board.Height} matrix{colors}";
        }

        foreach (DigitsDescription digits in board.Digits)
        {
            bool Has(Segments segment) => digits.Bits.Any(bit => bit.Segment.HasFlag(segment));
            int segments = (Has(Segments.A1), Has(Segments.H)) switch
            {
                (true, _) => 16,
                (_, true) => 14,
                _ => 7,
            };
            yield return $"{digits.Count} digits of {segments} segments";
        }

        foreach (BarDescription bar in board.Bars)
        {
            yield return $"a bar of {bar.Bits.Length}";
        }

        if (!board.Leds.IsEmpty)
        {
            yield return $"{board.Leds.Length} single LEDs";
        }

        if (!board.Keys.IsEmpty)
        {
            yield return $"{board.Keys.Length} keys";
        }
    }
}
