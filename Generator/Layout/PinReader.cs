using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Layout;

/// <summary>The two sets of a chip's pins, named as the attributes' arguments are.</summary>
internal enum PinSide
{
    Rows,
    Coms,
}

/// <summary>Reads the pin numbers in one attribute, and holds them against its chip. Null means that a mistake was reported.</summary>
internal sealed class PinReader(ChipSlot slot, int chip, int attribute, PanelProblems problems)
{
    private static readonly Regex s_spaceAroundSigns = new(@"\s*([-=/])\s*");
    private static readonly Regex s_separators = new(@"[\s,]+");

    public ChipSlot Slot => slot;

    public int Chip => chip;

    public ModeModel Mode => slot.Mode;

    public DisplayTechnology Display => slot.Chip.Display;

    /// <summary>Splits a list at spaces and commas. An en dash, as a datasheet prints it, is a hyphen.</summary>
    public static string[] Items(string text) =>
        [.. s_separators.Split(s_spaceAroundSigns.Replace(text.Replace('–', '-'), "$1")).Where(item => item.Length > 0)];

    public static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public RamBit BitOf(int row, int com) => new(chip, Mode.BitOf(row, com));

    public int FirstPin(PinSide side) => side == PinSide.Rows ? Mode.FirstRow : 0;

    /// <summary>Reads a list such as <c>7 0-6</c>. No text means every pin.</summary>
    public IReadOnlyList<int>? ReadList(PinSide side, string? text, string? argument = null)
    {
        if (text is null)
        {
            return [.. Enumerable.Range(FirstPin(side), PinCount(side))];
        }

        argument ??= side.ToString();
        var pins = new List<int>();
        foreach (string item in Items(text).DefaultIfEmpty(""))
        {
            string[] ends = item.Split('-');
            if (ends.Length > 2 || Number(ends[0]) is not int from || Number(ends[ends.Length - 1]) is not int to)
            {
                Report(
                    PanelRules.BadList,
                    argument,
                    $"{Spelling.Quote(item)} is not a pin or a range of pins. Write a list such as \"0-7\", \"15-8\" or \"7 0-6\".");
                return null;
            }

            if (!Has(side, from, argument) || !Has(side, to, argument))
            {
                return null;
            }

            for (int offset = 0; offset <= Math.Abs(to - from); offset++)
            {
                int pin = to >= from ? from + offset : from - offset;
                if (!Has(side, pin, argument))
                {
                    return null;
                }

                if (pins.Contains(pin))
                {
                    Report(PanelRules.BitUsedTwice, argument, $"{NameOf(side)} {pin} is listed twice. List each pin once.");
                    return null;
                }

                pins.Add(pin);
            }
        }

        return pins;
    }

    /// <summary>Reads one LED's pins, such as <c>10/3</c>.</summary>
    public RamBit? ReadPair(string text, string argument)
    {
        string[] parts = text.Split('/');
        if (parts.Length != 2 || Number(parts[0]) is not int row || Number(parts[1]) is not int com)
        {
            Report(
                PanelRules.BadList,
                argument,
                $"{Spelling.Quote(text)} is not a {Display.RowName()} and a COM. Write them with a slash between, such as \"10/3\".");
            return null;
        }

        return Has(PinSide.Rows, row, argument) && Has(PinSide.Coms, com, argument) ? BitOf(row, com) : null;
    }

    /// <summary>Whether the chip has a pin. If not, says which it has.</summary>
    public bool Has(PinSide side, int pin, string argument)
    {
        if (side == PinSide.Rows && pin == slot.Interrupting?.InterruptRow)
        {
            Report(
                PanelRules.PinOutsideChip, argument, $"{slot.InterruptTakes($"{NameOf(side)} {pin}")} Use another pin, or poll the keys.");
            return false;
        }

        int last = FirstPin(side) + PinCount(side) - 1;
        if (pin >= FirstPin(side) && pin <= last)
        {
            return true;
        }

        string mode = slot.Chip.Modes.Count > 1 ? $" with Coms = {Mode.Coms}" : "";
        string name = NameOf(side);
        Report(PanelRules.PinOutsideChip, argument, $"{slot.Chip.Name} has no {name} {pin}{mode}. Use {name} {FirstPin(side)} to {last}.");
        return false;
    }

    public void Report(DiagnosticDescriptor rule, string? argument, string message) => problems.Add(rule, attribute, argument, message);

    private string NameOf(PinSide side) => side == PinSide.Rows ? Display.RowName() : "COM";

    private int PinCount(PinSide side) => side == PinSide.Rows ? Mode.Rows : Mode.Coms;
}
