using System.CommandLine;

namespace ChipSdk.Tool.Decoding;

/// <summary>The options that ask for an instrument's readings in place of the log.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<bool> _readings =
        OptionKinds.Flag("--readings", "Print only what the digits, bars and symbols read, at each change.");
    private readonly Option<bool> _csv = OptionKinds.Flag("--csv", "Print the readings as CSV, for a spreadsheet.");
    private readonly Option<int?> _settle =
        OptionKinds.Number("--settle", "MS", 0, 60_000, "Leave out readings that stay for less than this many milliseconds.");

    public Option[] All => [_readings, _csv, _settle];

    public bool AreWanted(ParseResult parsed) => parsed.Has(_readings) || parsed.Has(_csv);

    /// <summary>Returns what prints the readings; null if they are not wanted.</summary>
    public ReadingPrinter? CreatePrinter(ParseResult parsed, PanelDescription? board, Action<string> print)
    {
        if (!AreWanted(parsed))
        {
            parsed.Refuse("needs --readings", _settle);
            return null;
        }

        if (board is null || board.Digits.Length + board.Bars.Length + board.Leds.Length == 0)
        {
            parsed.Refuse("needs a --board or a --glass that has digits, bars or symbols", _readings, _csv);
        }

        return new ReadingPrinter(board!, parsed.Has(_csv), TimeSpan.FromMilliseconds(parsed.GetValue(_settle) ?? 0), print);
    }
}
