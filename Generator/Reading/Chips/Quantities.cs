using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads times, frequencies and I2C addresses.</summary>
internal static class Quantities
{
    private const int Billion = 1_000_000_000;
    private const int LowestAddress = 0x08;
    private const int HighestAddress = 0x77;

    private static readonly Regex s_quantity = new(@"^\s*([0-9]{1,10}(?:\.[0-9]{1,9})?)\s*(\p{L}+)\s*$");
    private static readonly Regex s_addresses = new(@"^\s*0[xX]([0-9a-fA-F]{2})\s*(?:\p{Pd}\s*0[xX]([0-9a-fA-F]{2})\s*)?$");

    // The micro sign and the Greek mu look alike, and datasheets use both.
    private static readonly Dictionary<string, int> s_nanoseconds = new()
    {
        ["ns"] = 1,
        ["us"] = 1_000,
        ["\u00B5s"] = 1_000,
        ["\u03BCs"] = 1_000,
        ["ms"] = 1_000_000,
    };

    private static readonly Dictionary<string, int> s_hertz = new() { ["Hz"] = 1, ["kHz"] = 1_000, ["MHz"] = 1_000_000 };

    /// <summary>Reads a time in nanoseconds.</summary>
    public static int? Time(this DefinitionValue value, int least = 0) =>
        Read(value, s_nanoseconds, least, $"a time from {least}ns to 1000ms with its unit (ns, us or ms), such as \"2.5us\"");

    /// <summary>Reads a frequency in hertz.</summary>
    public static int? Frequency(this DefinitionValue value) =>
        Read(value, s_hertz, 1, "a frequency from 1Hz to 1000MHz with its unit (Hz, kHz or MHz), such as \"50kHz\"");

    /// <summary>Returns the number in text such as <c>0x2A</c>; null for any other text.</summary>
    public static int? Hexadecimal(string text)
    {
        string digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text.Substring(2) : "";
        bool isNumber = int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int number);
        return isNumber && number >= 0 ? number : null;
    }

    public static string SpellAddresses(int first, int last) => first == last ? $"0x{first:X2}" : $"0x{first:X2}-0x{last:X2}";

    public static string SpellTime(int nanoseconds) => Spell(nanoseconds, s_nanoseconds);

    public static string SpellFrequency(int hertz) => Spell(hertz, s_hertz);

    public static (int First, int Last)? Addresses(this DefinitionValue value)
    {
        Match match = s_addresses.Match(value.Node is Json.TextNode text ? text.Value : "");
        if (match.Success)
        {
            int first = Convert.ToInt32(match.Groups[1].Value, 16);
            int last = match.Groups[2].Success ? Convert.ToInt32(match.Groups[2].Value, 16) : first;
            if (AreAddresses(first, last))
            {
                return (first, last);
            }

            if (AreAddresses(first / 2, last / 2) && last > HighestAddress)
            {
                string meant = SpellAddresses(first / 2, last / 2);
                string fault = $"{Spelling.Quote(match.Value)} is in the 8-bit form, with the read/write bit. Linux takes 7 bits: write \"{meant}\".";
                value.Report(DefinitionRules.WrongValue, new Explanation(fault) { Misspelt = match.Value, Meant = meant });
                return null;
            }
        }

        return value.Expected<(int, int)?>(
            $"a 7-bit address or a rising range of them, from 0x{LowestAddress:X2} to 0x{HighestAddress:X2}, such as \"0x3C\" or \"0x3C-0x3F\"");
    }

    private static bool AreAddresses(int first, int last) => first >= LowestAddress && first <= last && last <= HighestAddress;

    /// <summary>Uses the largest unit that the amount fills.</summary>
    private static string Spell(int amount, Dictionary<string, int> units)
    {
        KeyValuePair<string, int> unit = units.OrderByDescending(each => each.Value).First(each => each.Value <= Math.Max(amount, 1));
        return ((decimal)amount / unit.Value).ToString(CultureInfo.InvariantCulture) + unit.Key;
    }

    private static int? Read(DefinitionValue value, Dictionary<string, int> units, int least, string expected)
    {
        Match match = s_quantity.Match(value.Node is Json.TextNode text ? text.Value : "");
        if (match.Success && units.TryGetValue(match.Groups[2].Value, out int unit))
        {
            decimal amount = Math.Ceiling(decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) * unit);
            if (amount >= least && amount <= Billion)
            {
                return (int)amount;
            }
        }

        return value.Expected<int?>(expected);
    }
}
