using ChipSdk.Simulation;

namespace ChipSdk.Web;

/// <summary>A user's drawing of a display, matched to the panel's lamps by the ids of its elements.</summary>
internal sealed class Face
{
    public Face(FaceDrawing drawing, PanelDescription panel, IReadOnlyList<BoardLamp> lamps)
    {
        Drawing = drawing;
        ILookup<RamBit, string> cells = panel.Cells.Select(cell => (cell.Bit, cell.Text))
            .Concat(panel.Leds.Select(led => (led.Bit, led.Text)))
            .ToLookup(cell => cell.Bit, cell => cell.Text);
        (string Name, int Lamp)[] names =
            [.. lamps.SelectMany((lamp, index) => cells[lamp.Leds[0].Bit].Append(lamp.Name).Select(name => (name, index)))];
        ILookup<string, int> exact = names.ToLookup(each => each.Name, each => each.Lamp);
        ILookup<string, int> loose = names.ToLookup(each => Loosen(each.Name), each => each.Lamp);

        Dictionary<string, int[]> lampsById = [];
        List<string> mismatches = [];
        foreach (string id in Drawing.Ids)
        {
            int[] matches = [.. (exact.Contains(id) ? exact[id] : loose[Loosen(id)]).Distinct()];
            if (matches.Length > 0)
            {
                lampsById[id] = matches;
            }
            else
            {
                mismatches.Add($"The id \"{id}\" matches nothing.");
            }
        }

        // One element is enough for an electrode, however many segments it has.
        HashSet<RamBit> drawn = [.. lampsById.Values.SelectMany(matches => matches).Select(lamp => lamps[lamp].Leds[0].Bit)];
        IEnumerable<BoardLamp> missing = lamps.Where(lamp => !drawn.Contains(lamp.Leds[0].Bit)).DistinctBy(lamp => lamp.Leds[0].Bit);
        mismatches.InsertRange(0, missing.Select(lamp => $"No element has the id \"{cells[lamp.Leds[0].Bit].FirstOrDefault(lamp.Name)}\"."));
        Data = new FaceData(StringComparer.Ordinal.GetHashCode(Drawing.Svg), Drawing.Aspect, lampsById, [.. mismatches]);
    }

    public FaceDrawing Drawing { get; }

    public FaceData Data { get; }

    /// <summary>An editor allows no space in an id, and no digit at its start, so it saves <c>LOW_BAT</c> and <c>_1A</c>.</summary>
    private static string Loosen(string name)
    {
        string kept = string.Concat(name.Where(character => character is not (' ' or '_' or '-' or '.' or ',')));
        return kept.Length == 0 ? name : kept.ToUpperInvariant();
    }
}
