using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>Adds the points, colons and signs to the <paramref name="parts"/> of a table's digits.</summary>
internal sealed class MarkFinder(GlassTable table, List<DigitPart> parts)
{
    /// <summary>Words that are near a mark's name, and no slip for it.</summary>
    private static readonly string[] s_words = ["MINS", "MENUS", "SINUS", "COLOR"];
    private static readonly string[] s_names = ["MINUS", "COLON", "SIGN", "DOT", "DP"];

    public void Add(GlassCell[] cells, Dictionary<string, Segments> lettering)
    {
        var rest = new List<GlassCell>();
        foreach (GlassCell cell in cells)
        {
            // Where the lettering makes 1P a segment, P1 is still a point.
            CellSegments?[] meanings = [CellSegments.Parse(cell.Text, lettering), CellSegments.Parse(cell.Text)];
            if (Array.Find(meanings, meaning => meaning is { IsMark: true }) is CellSegments mark)
            {
                parts.Add(new DigitPart(cell, mark));
            }
            else
            {
                rest.Add(cell);
            }
        }

        rest.RemoveAll(TryAddByOtherName);
        rest.ForEach(CheckIsNoSlip);
    }

    /// <summary>Reads <c>SIGN</c>, <c>DOT2</c> or <c>2H</c>. A symbol may be called so too.</summary>
    private CellSegments? ByOtherName(string text)
    {
        if (CellSegments.Parse(text) is { Segments: Segments.H } letter)
        {
            bool isInStyle = parts.Exists(part => !part.Meaning.IsMark && part.Meaning.LettersFirst == letter.LettersFirst);
            return isInStyle ? letter with { Segments = Segments.Point } : null;
        }

        string written = text.ToUpperInvariant();
        string usual = Regex.Replace(written, "DOT|POINT", "DP").Replace("SIGN", "MINUS");
        return usual != written && CellSegments.Parse(usual) is { IsMark: true } mark ? mark : null;
    }

    private bool TryAddByOtherName(GlassCell cell)
    {
        if (ByOtherName(cell.Text) is not CellSegments mark || !IsLacking(mark))
        {
            return false;
        }

        // A series that runs past the digits, as 1H, 2H, 4H and 8H on a timer, is symbols.
        bool isOnItsDigit = parts.Exists(part => part.Cell.Pin == cell.Pin && part.Meaning.Digit == mark.Digit);
        bool IsPastTheDigits(GlassCell other) =>
            ByOtherName(other.Text)?.Digit is int digit && !parts.Exists(part => part.Meaning.Digit == digit);
        if (mark.Digit is not null && !isOnItsDigit && table.Cells.Any(IsPastTheDigits))
        {
            return false;
        }

        parts.Add(new DigitPart(cell, mark));
        return true;
    }

    private void CheckIsNoSlip(GlassCell cell)
    {
        string text = cell.Text.ToUpperInvariant();
        string word = Regex.Match(text, "[A-Z]+").Value;
        bool isAWord = s_words.Contains(word) || text == "PD";
        foreach (string name in s_names.Where(name => !isAWord && NearestName.Distance(word, name) == 1))
        {
            // One letter more or less makes another word of a short name, so only a swap counts there.
            string meant = text.Replace(word, name);
            bool isSlip = name.Length > 4 || (word.Length == name.Length && name.All(word.Contains));
            if (isSlip && (ByOtherName(meant) ?? CellSegments.Parse(meant)) is { IsMark: true } mark && IsLacking(mark))
            {
                string fault = $"{Spelling.Quote(cell.Text)} looks like a slip for {Spelling.Quote(meant)}.";
                throw new GlassException(cell, $"{fault} Correct it, or, if it is a symbol, give it a name with Rename.");
            }
        }
    }

    private bool IsLacking(CellSegments mark) => !parts.Exists(part => (part.Meaning.Segments & mark.Segments) != 0
        && (mark.Digit is null || part.Meaning.Digit is null || part.Meaning.Digit == mark.Digit));
}
