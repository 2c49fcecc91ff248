using System.Globalization;
using ChipSdk.Simulation;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Decoding;

/// <summary>Prints what an instrument's digits, bars and symbols read, each time that it changes and then stays for the settling time.</summary>
internal sealed class ReadingPrinter(PanelDescription board, bool asCsv, TimeSpan settle, Action<string> print)
{
    private (TimeSpan Time, string Reading)? _waiting;
    private string? _printed;

    public void Start()
    {
        if (asCsv)
        {
            string[] names =
                [.. board.Digits.Select(row => row.Name), .. board.Bars.Select(bar => bar.Name), .. board.Leds.Select(led => led.Text)];
            print(string.Join(',', names.Select(CsvText.Name).Prepend("Time [s]")));
        }
    }

    public void See(TimeSpan time, Picture picture)
    {
        // The display is dark before the capture's first write, and that is no reading.
        _printed ??= ReadingOf(new Picture(board, [.. picture.Chips.Select(chip => chip.Darkened())]));
        string reading = ReadingOf(picture);
        if (_waiting is var (since, before))
        {
            if (reading == before)
            {
                return;
            }

            if (time - since >= settle)
            {
                Print(since, before);
            }
        }

        _waiting = (time, reading);
        if (settle == TimeSpan.Zero)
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

    private void Print(TimeSpan time, string reading)
    {
        if (reading != _printed)
        {
            _printed = reading;
            string seconds = time.TotalSeconds.ToString("0.000000", CultureInfo.InvariantCulture);
            print(asCsv ? $"{seconds},{reading}" : $"[{seconds} s] {Excerpt.Printable(reading)}");
        }
    }

    private string ReadingOf(Picture picture) => asCsv ? string.Join(',', CellsOf(picture)) : string.Join("  ", WordsOf(picture));

    private string[] CellsOf(Picture picture) =>
    [
        .. board.Digits.Select(row => CsvText.Value(picture.GetText(row.Name))),
        .. board.Bars.Select(bar => $"{picture.GetLevel(bar.Name)}"),
        .. board.Leds.Select(led => picture.IsLit(led.Bit) ? "1" : "0"),
    ];

    private string[] WordsOf(Picture picture) =>
    [
        .. board.Digits.Select(row => $"{row.Name}: \"{picture.GetText(row.Name)}\""),
        .. board.Bars.Select(bar => $"{bar.Name}: {picture.GetLevel(bar.Name)}"),
        .. board.Leds.Where(led => picture.IsLit(led.Bit)).Select(led => led.Text),
    ];
}
