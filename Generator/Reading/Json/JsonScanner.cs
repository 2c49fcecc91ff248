using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Json;

/// <summary>Reads the tokens of JSON with comments.</summary>
internal sealed class JsonScanner(string text)
{
    /// <summary>What the compiler makes of a byte that is not UTF-8.</summary>
    public const char Undecodable = '\uFFFD';

    private const char ByteOrderMark = '\uFEFF';
    private static readonly Regex s_number = new(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$");

    public int Position { get; private set; }

    public bool AtEnd => Position >= text.Length;

    public char Next => AtEnd ? '\0' : text[Position];

    public static bool IsNumber(string word) => s_number.IsMatch(word);

    /// <summary>Moves past white space and comments.</summary>
    public void SkipBlanks()
    {
        while (!AtEnd)
        {
            if (char.IsWhiteSpace(Next) || Next == ByteOrderMark)
            {
                Position++;
            }
            else if (IsAt("//"))
            {
                int end = text.IndexOfAny(['\r', '\n'], Position);
                Position = end < 0 ? text.Length : end;
            }
            else if (IsAt("/*"))
            {
                int end = text.IndexOf("*/", Position + 2, StringComparison.Ordinal);
                Position = end < 0 ? throw Error(Position, 2, "This comment never ends. Close it with */.") : end + 2;
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Moves past <paramref name="letter"/> if it comes next.</summary>
    public bool Take(char letter)
    {
        SkipBlanks();
        if (AtEnd || Next != letter)
        {
            return false;
        }

        Position++;
        return true;
    }

    /// <summary>Reads a number, a literal, or whatever else was typed without quotes.</summary>
    public string ReadWord()
    {
        int start = Position;
        while (char.IsLetterOrDigit(Next) || Next is '-' or '+' or '.' or '_')
        {
            Position++;
        }

        return text.Substring(start, Position - start);
    }

    public string ReadString()
    {
        int start = Position++;
        var value = new StringBuilder();
        while (Next != '"')
        {
            if (AtEnd || Next is '\r' or '\n')
            {
                throw Error(start, Position - start, "This text has no closing quote on its line.");
            }

            if (Next < ' ')
            {
                throw Error(Position, 1, $"Text cannot hold the control character U+{(int)Next:X4}. Remove it, or write it as an escape.");
            }

            if (Next == Undecodable)
            {
                throw Error(Position, 1, "This character cannot be read, because the file is not in UTF-8. Save it as UTF-8.");
            }

            value.Append(Next == '\\' ? ReadEscape() : text[Position++]);
        }

        Position++;
        return value.ToString();
    }

    public JsonException Expected(string what)
    {
        SkipBlanks();
        string found = Next switch
        {
            _ when AtEnd => "the file ends",
            '\0' => "found a NUL character. If the file is UTF-16, save it with a byte order mark, or as UTF-8",
            '\'' or '“' or '”' => $"found {Next}. JSON takes straight double quotes",
            '"' => "found a double quote",
            _ => $"found {Spelling.Quote(Next.ToString())}",
        };
        return Error(Position, AtEnd ? 0 : 1, $"Expected {what}, but {found}.");
    }

    public static JsonException Error(int start, int length, string message) =>
        new(DefinitionRules.BadJson, new TextSpan(start, length), message);

    private bool IsAt(string token) => string.CompareOrdinal(text, Position, token, 0, token.Length) == 0;

    private char ReadEscape()
    {
        int start = Position++;
        int simple = "\"\\/bfnrt".IndexOf(Next);
        if (simple >= 0)
        {
            Position++;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        string digits = Next == 'u' && Position + 5 <= text.Length ? text.Substring(Position + 1, 4) : "";
        if (digits.Length == 0 || !digits.All(Uri.IsHexDigit))
        {
            throw Error(start, 1, @"This is not a JSON escape. Write a backslash as \\, and any other character as \u and four hex digits.");
        }

        Position += 5;
        return (char)int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
    }
}
