using System.Drawing;

namespace ChipSdk.Tool.Probing;

/// <summary>Guesses what the next pin lights, so that on a regular board most answers are just Enter.</summary>
internal static class Guesser
{
    /// <summary>Returns the last answer moved one step on or, at the end of a module, moved to the first free place.</summary>
    public static Lamp[] Next(IReadOnlyList<Sighting> earlier, Size matrix)
    {
        HashSet<Lamp> last = earlier[^1].Lamps;
        if (last.Count == 0)
        {
            return [];
        }

        HashSet<Lamp> taken = [.. earlier.SelectMany(sighting => sighting.Lamps)];
        Lamp corner = CornerOf(last);
        IEnumerable<Size> toEveryPlace =
            from y in Enumerable.Range(0, matrix.Height)
            from x in Enumerable.Range(0, matrix.Width)
            select new Size(x - corner.X, y - corner.Y);
        foreach (Size move in StepsOfOnePixel(earlier).TakeLast(1).Concat(toEveryPlace))
        {
            Lamp[] moved = [.. last.Select(lamp => lamp.Moved(move.Width, move.Height))];
            if (Array.TrueForAll(moved, IsFree))
            {
                return moved;
            }
        }

        return [];

        bool IsFree(Lamp lamp) => new Rectangle(Point.Empty, matrix).Contains(lamp.X, lamp.Y) && !taken.Contains(lamp);
    }

    private static IEnumerable<Size> StepsOfOnePixel(IReadOnlyList<Sighting> sightings)
    {
        Lamp[] corners = [.. sightings.Where(sighting => sighting.Lamps.Count > 0).Select(sighting => CornerOf(sighting.Lamps))];
        return corners
            .Zip(corners.Skip(1), (from, to) => new Size(to.X - from.X, to.Y - from.Y))
            .Where(step => Math.Abs(step.Width) + Math.Abs(step.Height) == 1);
    }

    private static Lamp CornerOf(HashSet<Lamp> lamps) => Lamp.InReadingOrder(lamps).First();
}
