using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>A <c>*.glass.csv</c> file: its table, or else what is wrong with it, which each panel that uses it reports.</summary>
internal sealed record GlassFile(string Path, GlassTable? Table, string? Flaw = null, SourceSpan? FlawPlace = null)
{
    public const string Ending = ".glass.csv";

    private const int MaxLength = 1024 * 1024;

    public static bool IsTable(AdditionalText file) => file.Path.EndsWith(Ending, StringComparison.OrdinalIgnoreCase);

    public static GlassFile Read(AdditionalText file, CancellationToken cancellation)
    {
        // The compiler gives no text for a binary file, and U+FFFD for bytes that it cannot decode.
        SourceText text = file.GetText(cancellation) ?? SourceText.From("\0");
        SourceSpan Locate(TextSpan span) => new(file.Path, span, text.Lines.GetLinePositionSpan(span));
        try
        {
            if (text.Length > MaxLength)
            {
                throw new TableException(default, "The file is larger than 1 MiB, which no pin table needs. Keep only the table in it.");
            }

            string table = text.ToString();
            int lost = table.IndexOfAny(['\uFFFD', '\0']);
            if (lost >= 0)
            {
                string cause = table[lost] == '\0' ? "has a NUL character, as UTF-16 and workbooks do" : "is not UTF-8 text";
                throw new TableException(new TextSpan(lost, 1), $"The file {cause}. Save it as CSV UTF-8.");
            }

            return new GlassFile(file.Path, GlassTableReader.Read(table, Locate));
        }
        catch (TableException flaw)
        {
            return new GlassFile(file.Path, null, flaw.Message, Locate(flaw.Span));
        }
    }
}
