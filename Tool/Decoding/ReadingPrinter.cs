using System.Globalization;
using ChipSdk.Simulation;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Decoding;

/// <summary>Prints what an instrument's digits, bars and symbols read, each time that it changes and then stays for the settling time.</summary>
internal sealed class ReadingPrinter
{
    private readonly PanelDescription _board;
    private readonly bool _asCsv;
    private readonly TimeSpan _settle;
    private readonly Action<string> _print;
    private (TimeSpan Time, Reading Reading)? _waiting;
    private Reading? _printed;

    public ReadingPrinter(PanelDescription board, bool asCsv, TimeSpan settle, Action<string> print)
    {
        (_board, _asCsv, _settle, _print) = (board, asCsv, settle, print);
        if (asCsv)
        {
            IEnumerable<string> names = [.. board.Digits.Select(row => row.Name), .. board.Bars.Select(bar => bar.Name), .. board.Leds.Select(led => led.Text)];
            print(string.Join(',', names.Select(CsvText.Name).Prepend("Time [s]")));
        }
    }

    public void See(TimeSpan time, Picture picture)
    {
        var reading = new Reading(
            [.. _board.Digits.Select(row => picture.GetText(row.Name))],
            [.. _board.Bars.Select(bar => picture.GetLevel(bar.Name))],
            [.. _board.Leds.Select(led => picture.IsLit(led.Name))]);
        if (_waiting is var (since, before))
        {
            if (reading.Matches(before))
            {
                return;
            }

            if (time - since >= _settle)
            {
                Print(since, before);
            }
        }

        _waiting = (time, reading);
        if (_settle == TimeSpan.Zero)
        {
            Print(time, reading);
        }
    }

    /// <summary>Prints the reading with which the capture ends.</summary>
    public void Finish()
    {
        if (_waiting is var (since, last))
        {
            Print(since, last);
        }
    }

    private void Print(TimeSpan time, Reading reading)
    {
        // The display is dark before the capture's first write, and that is no reading.
        if (_printed is null ? reading.IsDark : reading.Matches(_printed))
        {
            return;
        }

        _printed = reading;
        string seconds = time.TotalSeconds.ToString("0.000000", CultureInfo.InvariantCulture);
        _print(_asCsv ? string.Join(',', CellsOf(reading).Prepend(seconds)) : Excerpt.Printable($"[{seconds} s] {string.Join("  ", WordsOf(reading))}"));
    }

    private static IEnumerable<string> CellsOf(Reading reading) =>
        [.. reading.Digits.Select(CsvText.Value), .. reading.Bars.Select(level => $"{level}"), .. reading.Symbols.Select(isLit => isLit ? "1" : "0")];

    private IEnumerable<string> WordsOf(Reading reading) =>
    [
        .. _board.Digits.Zip(reading.Digits, (row, text) => $"{row.Name}: \"{text}\""),
        .. _board.Bars.Zip(reading.Bars, (bar, level) => $"{bar.Name}: {level}"),
        .. _board.Leds.Where((_, index) => reading.Symbols[index]).Select(led => led.Text),
    ];

    private sealed record Reading(string[] Digits, int[] Bars, bool[] Symbols)
    {
        public bool IsDark => Digits.All(string.IsNullOrWhiteSpace) && Bars.Sum() == 0 && !Symbols.Contains(true);

        public bool Matches(Reading other) => Digits.SequenceEqual(other.Digits) && Bars.SequenceEqual(other.Bars) && Symbols.SequenceEqual(other.Symbols);
    }
}
