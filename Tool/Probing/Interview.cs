using System.Drawing;

namespace ChipSdk.Tool.Probing;

/// <summary>
/// Maps a board by asking about it. Each LED of a matrix lights with exactly one ROW and one COM, so a question
/// for each pin places them all. Only LEDs outside the matrix need a question each.
/// </summary>
internal sealed class Interview(Dialog dialog, TestLights lights)
{
    private const int LongestSide = 4096;

    private readonly ProbeSetup _settings = lights.Settings;

    public BoardMap Run()
    {
        lights.LightAll();
        string howMany = $"How many {_settings.DotName}s has the matrix, across and down (such as 12x5, or none)?";
        Size matrix = dialog.Ask<Size>(new(howMany, ParseSize, board => board.MatrixSize));
        List<Sighting> sightings = matrix.IsEmpty ? AskWhichRowsAreUsed() : AskWherePinsLight(matrix);
        Dictionary<Lamp, Crossing> lamps = Cross(sightings);
        return new BoardMap(_settings, matrix, lamps, AskForIndicators([.. CrossingsOfOthers(sightings).Except(lamps.Values)]));
    }

    /// <summary>Returns every crossing on the ROWs that lit something outside the matrix.</summary>
    public IEnumerable<Crossing> CrossingsOfOthers(List<Sighting> sightings) => sightings
        .Where(sighting => sighting is { Pin.IsRow: true, HasOthers: true })
        .SelectMany(row => _settings.Coms.Select(com => new Crossing(row.Pin.Chip, row.Pin.Number, com)));

    private static Size ParseSize(string answer)
    {
        if (IsNone(answer))
        {
            return Size.Empty;
        }

        return OptionKinds.SidesIn(answer) is [> 0 and <= LongestSide and int across, > 0 and <= LongestSide and int down]
            ? new Size(across, down)
            : throw new FormatException($"Answer with two numbers from 1 to {LongestSide}, such as 12x5, or with none.");
    }

    public static bool IsNone(string answer) => answer.Equals(AreaText.None, StringComparison.OrdinalIgnoreCase);

    private static Sighting? Lighting(Lamp lamp, bool isRow, List<Sighting> sightings) =>
        sightings.Find(sighting => sighting.Pin.IsRow == isRow && sighting.Lamps.Contains(lamp));

    /// <summary>Refuses an answer that no wiring could give together with the earlier ones.</summary>
    private Sighting Check(Sighting seen, List<Sighting> earlier)
    {
        var lampOfRow = new Dictionary<Pin, Lamp>();
        foreach (Lamp lamp in Lamp.InReadingOrder(seen.Lamps))
        {
            if (Lighting(lamp, seen.Pin.IsRow, earlier) is Sighting rival)
            {
                throw new FormatException($"{lamp} already lit with {rival.Pin}.");
            }

            if (seen.Pin.IsRow)
            {
                continue;
            }

            if (Lighting(lamp, isRow: true, earlier)?.Pin is not Pin row || row.Chip != seen.Pin.Chip)
            {
                throw new FormatException($"{lamp} did not light with any {_settings.RowName} of this chip.");
            }

            if (!lampOfRow.TryAdd(row, lamp))
            {
                throw new FormatException(
                    $"{lampOfRow[row]} and {lamp} both lit with {row}, but a {_settings.RowName} and a COM share only one {_settings.DotName}.");
            }
        }

        return seen;
    }

    private Pin[] AllPins() =>
    [
        .. Enumerable.Range(0, _settings.ChipCount).SelectMany(chip => _settings.Rows
            .Select(row => new Pin(chip, _settings.RowName, row))
            .Concat(_settings.Coms.Select(com => new Pin(chip, Pin.Com, com)))),
    ];

    public List<Sighting> AskWhichRowsAreUsed()
    {
        dialog.Explain(Dialog.Help);
        return dialog.AskInTurn<Pin, Sighting>(Array.FindAll(AllPins(), pin => pin.IsRow), (row, earlier) =>
        {
            lights.Light(row);
            return new($"{row}: is anything lit?", answer => new(row, [], Dialog.ParseYesOrNo(answer)), board => board.IsAnyLit)
            {
                Guess = earlier is [.., { HasOthers: false }] ? "n" : "y",
            };
        });
    }

    /// <summary>Lights each crossing alone, and asks what shows. <paramref name="parse"/> also gets the answers so far.</summary>
    public List<T> AskWhatEachIs<T>(Crossing[] crossings, Func<string, List<T>, T> parse, Func<SimulatedBoard, string> simulatedAnswer) =>
        dialog.AskInTurn<Crossing, T>(crossings, (crossing, earlier) =>
        {
            lights.Light(crossing);
            return new($"{_settings.NameOf(crossing)}:", answer => parse(answer, earlier), simulatedAnswer) { Guess = AreaText.None };
        });

    private List<Sighting> AskWherePinsLight(Size matrix)
    {
        dialog.Explain($"{AreaText.Help(_settings)}\n{Dialog.Help}");
        return dialog.AskInTurn<Pin, Sighting>(AllPins(), (pin, earlier) =>
        {
            lights.Light(pin);
            List<Sighting> ofSameKind = earlier.FindAll(sighting => sighting.Pin.IsRow == pin.IsRow);
            return new($"{pin}:", answer => Check(AreaText.Parse(answer, pin, matrix), earlier), board => board.LitAreas)
            {
                Guess = ofSameKind.Count == 0 ? null : AreaText.Format(Guesser.Next(ofSameKind, matrix)),
            };
        });
    }

    private Dictionary<Lamp, Crossing> Cross(List<Sighting> sightings)
    {
        var lamps = new Dictionary<Lamp, Crossing>();
        foreach (Sighting row in sightings.Where(sighting => sighting.Pin.IsRow))
        {
            foreach (Lamp lamp in row.Lamps)
            {
                if (Lighting(lamp, isRow: false, sightings) is Sighting com)
                {
                    lamps[lamp] = new Crossing(row.Pin.Chip, row.Pin.Number, com.Pin.Number);
                }
            }
        }

        Lamp[] withoutCom = [.. sightings.SelectMany(sighting => sighting.Lamps).Except(lamps.Keys)];
        if (withoutCom.Length > 0)
        {
            dialog.Note($"These {_settings.DotName}s lit with a {_settings.RowName} but with no COM, and are left out: {AreaText.Format(withoutCom)}.");
        }

        return lamps;
    }

    private Dictionary<Indicator, Crossing> AskForIndicators(Crossing[] crossings)
    {
        if (crossings.Length == 0)
        {
            return [];
        }

        dialog.Explain(Indicator.Help(_settings));
        List<Indicator?> answers = AskWhatEachIs<Indicator?>(crossings, Parse, board => board.LitIndicator);
        return answers.Zip(crossings).Where(pair => pair.First is not null).ToDictionary(pair => pair.First!, pair => pair.Second);

        Indicator? Parse(string answer, List<Indicator?> earlier)
        {
            Indicator? indicator = IsNone(answer) ? null : Indicator.Parse(answer);
            int rival = indicator is null ? -1 : earlier.IndexOf(indicator);
            return rival < 0 ? indicator : throw new FormatException($"{indicator} already lit with {_settings.NameOf(crossings[rival])}.");
        }
    }
}
