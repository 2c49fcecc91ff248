namespace ChipSdk.Tests.Drawing;

/// <summary>Holds a drawing call against a rule for each pixel.</summary>
internal static class Model
{
    /// <summary>Asserts that the call gives each pixel the ink of the rule, and leaves alone those for which the rule gives null.</summary>
    public static void Agrees(Frame frame, Func<int, int, Ink?> rule, Action draw)
    {
        string expected = Art.Of(frame.Width, frame.Height, (x, y) => AsShown(rule(x, y) ?? frame[x, y], frame.IsTwoColor));
        draw();
        Assert.Equal(expected, frame.ToString());

        // The indexer sets only real pixels, so equal bytes show that the spare bits of the last page are still 0.
        Assert.Equal(ThroughIndexer(frame).Bytes, frame.Bytes);
    }

    private static Ink AsShown(Ink ink, bool twoColor) => ink switch
    {
        Ink.Off => Ink.Off,
        _ when !twoColor => Ink.On,
        Ink.On => Ink.Yellow,
        _ => ink,
    };

    private static Frame ThroughIndexer(Frame frame)
    {
        var copy = new Frame(frame.Width, frame.Height, frame.IsTwoColor);
        for (int i = 0; i < frame.Width * frame.Height; i++)
        {
            copy[i % frame.Width, i / frame.Width] = frame[i % frame.Width, i / frame.Width];
        }

        return copy;
    }
}
