using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>What stands above the first row of samples: comments, titles and the header.</summary>
internal sealed partial class CsvPreamble
{
    private const int MaxLines = 1000;

    public CsvPreamble(CaptureText text)
    {
        string? header = null;
        for (int count = 0; count < MaxLines; count++)
        {
            string line = text.ReadLine().ToString();
            if (line.Length == 0)
            {
                break;
            }

            ReadFacts(line);
            if (IsRemark(line))
            {
                continue;
            }

            Separator = CsvRow.SeparatorOf(line);
            FirstRow = new CsvRow().Load(line, Separator, text.Line);
            Labels = header is null ? [] : new CsvRow().Load(header, Separator, 0).ToArray();
            if (HoldsSamples(FirstRow.ToArray()))
            {
                return;
            }

            if (FirstRow.Count > 1 && FirstRow.ToArray().All(IsReading))
            {
                throw text.Error("The row holds analogue readings, not levels. Export the capture's digital channels.");
            }

            header = line;
        }

        throw text.Error("Found neither VCD declarations nor a CSV row of levels. Export the capture's digital channels as VCD or CSV.");
    }

    public char Separator { get; }

    public CsvRow FirstRow { get; }

    /// <summary>The cells of the header; empty if there is none.</summary>
    public string[] Labels { get; }

    /// <summary>The channels that a comment names; empty if none does.</summary>
    public string[] Channels { get; private set; } = [];

    public double SampleRate { get; private set; }

    public bool IsFromSigrok { get; private set; }

    /// <summary>Whether a line is a comment, one of sigrok's status lines, or a row of empty cells.</summary>
    public static bool IsRemark(ReadOnlySpan<char> line) => !char.IsAsciiDigit(line[0]) && Remark().IsMatch(line);

    private static bool IsReading(string cell) => cell.AsSpan().ContainsAny(".,") && CsvRow.TryParseNumber(cell, out _);

    private void ReadFacts(string line)
    {
        IsFromSigrok |= line.Contains("libsigrok ", StringComparison.Ordinal);
        if (ChannelList().Match(line) is { Success: true } channels)
        {
            Channels = channels.Groups[1].Value.Split([',', ';', '\t', '"'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        }

        if (RateLine().Match(line) is { Success: true } rate)
        {
            SampleRate = Quantity.Hertz(rate.Groups[1].Value);
        }
    }

    private bool HoldsSamples(string[] cells)
    {
        // A header of channel numbers, such as 0,1,2, looks like samples but for the comment above it.
        bool namesChannels = cells.Length > 2 && cells.SequenceEqual(Channels);
        if (namesChannels || cells.Count(cell => CsvRow.ParseLevel(cell) is not null) < Math.Min(2, cells.Length))
        {
            return false;
        }

        // Under a whole header, a cell that is neither level nor time is a note or is damaged, and makes no second header.
        bool followsHeader = Labels.Length == cells.Length && Labels.All(label => label.Length > 0);
        return followsHeader || cells.All(cell => cell.Length == 0 || CsvRow.ParseLevel(cell) is not null || CsvClock.TryParseTime(cell, out _));
    }

    // A spreadsheet's error, such as #N/A or #REF!, is a damaged cell and no comment.
    [GeneratedRegex("""^([\s,;"]*$|"?(;(?![01];)|#(?!N/A|[A-Z/0]+[!?])|%|//|META |FRAME-))""")]
    private static partial Regex Remark();

    [GeneratedRegex(@"Channels \([0-9]+/[0-9]+\):(.*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ChannelList();

    [GeneratedRegex("[Ss]ample ?[Rr]ate ?[:=](.*)")]
    private static partial Regex RateLine();
}
