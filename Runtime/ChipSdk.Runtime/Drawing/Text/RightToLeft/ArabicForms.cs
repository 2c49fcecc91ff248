using System.Globalization;

namespace ChipSdk;

/// <summary>Joins Arabic letters, by choosing among the presentation forms that Unicode has for each.</summary>
internal static class ArabicForms
{
    private const char Hamza = '\u0621';
    private const char HighHamza = '\u0674';
    private const char Lam = '\u0644';
    private const char Tatweel = '\u0640';
    private const char NonJoiner = '\u200C';
    private const char Joiner = '\u200D';
    private const char LeftToRightMark = '\u200E';
    private const char FirstLigature = '\uFEF5';

    /// <summary>The alefs that make a ligature with a lam, in the order of the ligatures.</summary>
    private const string Alefs = "\u0622\u0623\u0625\u0627";

    /// <summary>The letter of each form in a block. A letter's forms come in the order isolated, final, initial, medial.</summary>
    private static readonly (char First, string Letters)[] s_blocks =
    [
        ('\uFE80', "ءآآأأؤؤإإئئئئااببببةةتتتتثثثثججججححححخخخخددذذررززسسسسششششصصصصضضضضططططظظظظععععغغغغففففققققككككللللممممننننههههووىىيييي"),
        ('\uFB50', "ٱٱٻٻٻٻپپپپڀڀڀڀٺٺٺٺٿٿٿٿٹٹٹٹڤڤڤڤڦڦڦڦڄڄڄڄڃڃڃڃچچچچڇڇڇڇڍڍڌڌڎڎڈڈژژڑڑککککگگگگڳڳڳڳڱڱڱڱںںڻڻڻڻۀۀہہہہھھھھےےۓۓ"),
        ('\uFBD3', "ڭڭڭڭۇۇۆۆۈۈٷۋۋۅۅۉۉېېېېىى"),
        ('\uFBFC', "یییی"),
    ];

    /// <summary>Returns the form that a character takes in its line. A lam and its alef both give their ligature.</summary>
    public static char Of(ReadOnlySpan<char> line, int index)
    {
        char letter = line[index];
        if (letter is <= Hamza or > '\u06D3')
        {
            return letter;
        }

        int before = Neighbour(line, index, -1);
        int after = Neighbour(line, index, 1);
        if (before >= 0 && line[before] == Lam && Alefs.Contains(letter))
        {
            return Of(line, before);
        }

        int form = before >= 0 && JoinsNext(line[before]) && JoinsPrevious(letter) ? 1 : 0;
        if (after >= 0 && letter == Lam && Alefs.Contains(line[after]))
        {
            return (char)(FirstLigature + (2 * Alefs.IndexOf(line[after])) + form);
        }

        form += after >= 0 && JoinsNext(letter) && JoinsPrevious(line[after]) ? 2 : 0;
        return FindForm(letter, form) ?? letter;
    }

    /// <summary>Tells whether a letter needs no glyph, because the alef after it shows them both.</summary>
    public static bool IsInLigature(int letter, char form) => letter == Lam && form >= FirstLigature;

    // Noon ghunna joins on both sides, though Unicode has only two forms of it.
    private static bool JoinsNext(char letter) => letter is Tatweel or Joiner or '\u06BA' || FindForm(letter, 2) is not null;

    private static bool JoinsPrevious(char letter) =>
        letter == Joiner || (letter is > Hamza and <= '\u06D5' and not HighHamza && char.IsLetter(letter));

    /// <summary>Finds the next character on one side that is no vowel sign or invisible mark, or returns -1.</summary>
    private static int Neighbour(ReadOnlySpan<char> line, int index, int step)
    {
        for (index += step; index >= 0 && index < line.Length; index += step)
        {
            bool isMark = char.GetUnicodeCategory(line[index]) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;
            if (!isMark || line[index] is Joiner or NonJoiner or LeftToRightMark)
            {
                return index;
            }
        }

        return -1;
    }

    private static char? FindForm(char letter, int form)
    {
        foreach ((char first, string letters) in s_blocks)
        {
            int count = letters.AsSpan().Count(letter);
            if (form < count)
            {
                return (char)(first + letters.IndexOf(letter) + form);
            }

            form -= count;
        }

        return null;
    }
}
