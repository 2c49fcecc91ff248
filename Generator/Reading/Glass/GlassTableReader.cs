using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>Reads which cell is on which pin and common. What the cells mean is left to the layout, which knows the attribute.</summary>
internal static class GlassTableReader
{
    private const int LongestCell = 40;

    private static readonly HashSet<string> s_nothing = new(["/", "\\", "NC", "N/C", "N.C.", "N.C", "N/A", "#N/A"], StringComparer.OrdinalIgnoreCase);

    /// <exception cref="TableException">The text is no pin table, or contradicts itself.</exception>
    public static GlassTable Read(string text, Func<TextSpan, SourceSpan> locate)
    {
        var blocks = new BlockReader();
        blocks.Read(TableTurner.Upright(CsvSplitter.Split(text)));
        if (blocks.Pins.Count == 0)
        {
            throw new TableException(
                default,
                "No pin table was found. It needs a line of pin numbers, such as PIN,1,2,3, and a line for each common, "
                    + "such as COM1,COM1,1F,1A.");
        }

        CheckCommons(blocks);
        int[] commons = [.. blocks.Commons.Keys];
        ILookup<int?, GlassPin> pinsOfCommon = blocks.Pins.Values.ToLookup(pin => CommonOf(pin, blocks));
        GlassPin[] pins = [.. pinsOfCommon[null]];
        if (pins.Length < blocks.Pins.Count && blocks.Commons.Values.FirstOrDefault(label => !pinsOfCommon.Contains(label.Common)) is CsvCell pinless)
        {
            // Its pin would be taken for a SEG, and move all that follow.
            throw new TableException(
                pinless.Span, $"No pin is {pinless.Text}, though other commons have one. Write {pinless.Text} where it meets its pin.");
        }

        CheckNames(pins);

        // Among several, a dash stands for no segment. One alone may be a minus sign.
        bool dashIsNothing = blocks.Pins.Values.SelectMany(pin => pin.Cells.Values).Count(cell => cell is not null && IsDash(cell.Text)) > 1;
        var cells = new List<GlassCell>();
        for (int pin = 0; pin < pins.Length; pin++)
        {
            for (int common = 0; common < commons.Length; common++)
            {
                if (pins[pin].Cells[commons[common]] is CsvCell cell && !IsNothing(cell) && !(dashIsNothing && IsDash(cell.Text)))
                {
                    CheckText(cell);
                    cells.Add(new GlassCell(cell.Text, pin, common, locate(cell.Span)));
                }
            }
        }

        return cells.Count > 0
            ? new GlassTable(pins.Length, commons.Length, [.. cells])
            : throw new TableException(
                blocks.Pins.Values.First().Heading.Span, "The table names no segment. Write what each pin lights into its cells.");
    }

    /// <summary>Markdown's line under the header may have colons at the ends of its dashes.</summary>
    public static bool IsNothing(CsvCell cell) => s_nothing.Contains(cell.Text) || Regex.IsMatch(cell.Text, "^(?=..):?[-–—−]+:?$");

    public static bool IsDash(string text) => text is "-" or "–" or "—" or "−";

    private static void CheckCommons(BlockReader blocks)
    {
        int expected = Math.Min(1, blocks.Commons.Keys.First());
        foreach (CsvCell label in blocks.Commons.Values)
        {
            if (label.Common == CsvCell.OnlyCommon && blocks.Commons.Count > 1)
            {
                throw new TableException(label.Span, "This common has no number, and there are others. Call the commons COM1, COM2 and so on.");
            }

            if (label.Common != expected)
            {
                throw new TableException(
                    label.Span,
                    $"The table has {label.Text}, but no COM{expected}. Add it, or number the commons from 0 or 1 with no gap.");
            }

            if (blocks.Pins.Values.FirstOrDefault(pin => !pin.Cells.ContainsKey(expected)) is GlassPin lacking)
            {
                throw new TableException(
                    lacking.Heading.Span,
                    $"The part of the table with pin {lacking.Heading.Pin} lacks {label.Text}. Add it, even if its cells are empty.");
            }

            expected++;
        }
    }

    /// <summary>Returns the number of the common that a pin is, or null for a pin with segments.</summary>
    private static int? CommonOf(GlassPin pin, BlockReader blocks)
    {
        int? common = pin.Name?.Common;
        if (common is not null && !blocks.Commons.ContainsKey(common.Value))
        {
            throw new TableException(
                pin.Name!.Span, $"Pin {pin.Heading.Pin} is {pin.Name.Text}, but the table has no cells for that common. Add them.");
        }

        foreach (CsvCell label in blocks.Commons.Values)
        {
            if (pin.Cells[label.Common!.Value] is { Common: int named } cell)
            {
                common = named == label.Common || named == CsvCell.OnlyCommon
                    ? label.Common
                    : throw new TableException(
                        cell.Span, $"{cell.Text} is among the cells of {label.Text}. A common's pin has its name only where the two meet.");
            }
        }

        CsvCell? segment = pin.Cells.Values.FirstOrDefault(cell => cell is { Common: null } && !IsNothing(cell) && !IsDash(cell.Text));
        if (common is not null && segment is not null)
        {
            string name = blocks.Commons[common.Value].Text;
            throw new TableException(
                segment.Span,
                $"{Spelling.Quote(segment.Text)} is on pin {pin.Heading.Pin}, which is {name}. A common's pin has no segments: move it.");
        }

        return common;
    }

    /// <summary>A header may give each pin a number and a SEG name too. The two must not suggest different orders.</summary>
    private static void CheckNames(GlassPin[] pins)
    {
        CsvCell[] names = [.. pins.Select(pin => pin.Name).OfType<CsvCell>()];
        for (int index = 1; index < names.Length; index++)
        {
            if (names[index].Pin < names[index - 1].Pin)
            {
                const string Fix = "Remove the pin numbers or the SEG names: the pins go to the chip in the order of those that stay.";
                throw new TableException(
                    names[index].Span,
                    $"{names[index].Text} is on a later pin than {names[index - 1].Text}, so the order is not clear. {Fix}");
            }
        }
    }

    private static void CheckText(CsvCell cell)
    {
        if (cell.Text.Length > LongestCell)
        {
            throw new TableException(
                cell.Span,
                $"{Spelling.Quote(cell.Text)} is longer than {LongestCell} characters. Name one segment or symbol in each cell.");
        }
    }
}
