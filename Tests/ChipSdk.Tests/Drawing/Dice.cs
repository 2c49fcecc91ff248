namespace ChipSdk.Tests.Drawing;

/// <summary>Seeded random inputs for drawing.</summary>
internal sealed class Dice(int seed) : Random(seed)
{
    /// <summary>Checks a property for many seeds, and names the one that fails.</summary>
    public static void Check(int rounds, Action<Dice> property) => Assert.All(Enumerable.Range(0, rounds), seed => property(new Dice(seed)));

    /// <summary>Returns a number that is mostly near a small frame, and now and then at the ends of int or anywhere between.</summary>
    public int Coordinate() => Next(12) switch
    {
        0 => int.MinValue + Next(3),
        1 => int.MaxValue - Next(3),
        2 => Next(int.MinValue, int.MaxValue),
        _ => Next(-6, 26),
    };

    public Ink Ink() => (Ink)Next(5);

    /// <summary>Returns a small frame of noise, in one colour or two.</summary>
    public Frame Frame() => Noise(new Frame(Next(1, 22), Next(1, 22), twoColor: Next(2) == 0));

    public Frame Noise(Frame frame)
    {
        for (int y = 0; y < frame.Height; y++)
        {
            for (int x = 0; x < frame.Width; x++)
            {
                frame[x, y] = Next(2) == 0 ? ChipSdk.Ink.Off : Ink();
            }
        }

        return frame;
    }
}
