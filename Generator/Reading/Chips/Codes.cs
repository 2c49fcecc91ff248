using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads codes as people copy them from a datasheet.</summary>
internal static class Codes
{
    private const int MaxPointerBits = 32;

    private static readonly Regex s_hexBytes = new(@"(?<![0-9A-Za-z])0x((?:[0-9A-Fa-f]{2})+)(?![0-9A-Za-z])");

    /// <summary>
    /// Reads a code that may have don't-cares, fields and bytes in hexadecimal. Since <c>0x10</c> is also four bits, of which
    /// one does not matter, the <paramref name="lengths"/> that the code may have tell which is meant.
    /// </summary>
    public static BitPattern? Code(this DefinitionValue value, params int[] lengths)
    {
        if (value.Text() is not string text)
        {
            return null;
        }

        string inBinary = s_hexBytes.Replace(text, bytes => string.Concat(bytes.Groups[1].Value.Select(BitsOfDigit)));
        bool Fits(string reading) => lengths.Contains(reading.Count(letter => !IsSeparator(letter)));
        if (inBinary == text || !Fits(text) || text.Any(letter => letter is >= '2' and <= '9'))
        {
            return Parse(value, inBinary);
        }

        const string Advice = "Write an ignored bit as a capital X, or the bytes together, as in 0x0100.";
        return Fits(inBinary)
            ? Refuse(value, $"The code {Spelling.Quote(text)} could be binary or hexadecimal. {Advice}")
            : Parse(value, text);
    }

    /// <summary>Reads a code of zeros and ones alone.</summary>
    public static BitPattern? FixedCode(this DefinitionValue value, int mostBits)
    {
        BitPattern? code = value.Code();
        return code is null || (code.Mask == BitPattern.Ones(code.Length) && code.Length <= mostBits)
            ? code
            : Refuse(value, $"The code \"{code}\" must have only zeros and ones, and at most {mostBits} of them.");
    }

    /// <summary>Reads the bytes that open a frame of data.</summary>
    public static BitPattern? ByteCode(this DefinitionValue value)
    {
        BitPattern? code = value.Code(8, 16, 24, MaxPointerBits);
        return code is null || (code.Length % 8 == 0 && code.Length <= MaxPointerBits)
            ? code
            : Refuse(
                value,
                $"The code \"{code}\" has {code.Length} bits, but this bus sends whole bytes, "
                    + $"and at most {MaxPointerBits / 8} before data. Give 8 bits for each.");
    }

    public static BitPattern? Refuse(DefinitionValue value, string message)
    {
        value.Report(DefinitionRules.BadCode, message);
        return null;
    }

    private static string BitsOfDigit(char digit) => BitPattern.Of(Convert.ToUInt64(digit.ToString(), 16), 4).Symbols;

    private static BitPattern? Parse(DefinitionValue value, string text)
    {
        var symbols = new StringBuilder();
        foreach (char letter in text.Where(letter => !IsSeparator(letter)))
        {
            if (letter is not ('0' or '1' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z')))
            {
                const string Advice = "Write it in binary: 0, 1, X for don't care, and a letter for each bit of a field. "
                    + "A whole byte may be in hexadecimal, as in 0x2A.";
                return Refuse(value, $"The code {Spelling.Quote(text)} holds {Spelling.Quote(letter.ToString())}. {Advice}");
            }

            symbols.Append(letter is 'x' or 'X' ? BitPattern.DontCare : char.ToLowerInvariant(letter));
        }

        return symbols.Length is > 0 and <= BitPattern.MaxLength
            ? new BitPattern(symbols.ToString())
            : Refuse(value, $"The code {Spelling.Quote(text)} has {symbols.Length} bits, but a code has 1 to {BitPattern.MaxLength}.");
    }

    private static bool IsSeparator(char letter) =>
        letter is '_' or '−' || char.IsWhiteSpace(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.DashPunctuation;
}
