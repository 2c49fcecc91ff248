namespace ChipSdk.Tool.Probing;

/// <summary>One LED of a matrix. A two-colour pixel has a red one and a green one; any other has one that is <see cref="Ink.On"/>.</summary>
internal readonly record struct Lamp(int X, int Y, Ink Color)
{
    /// <summary>Returns the LEDs that are lit in a pixel of this ink.</summary>
    public static Lamp[] Of(int x, int y, Ink ink) => ink switch
    {
        Ink.Off => [],
        Ink.Yellow => [new(x, y, Ink.Red), new(x, y, Ink.Green)],
        _ => [new(x, y, ink)],
    };

    public static IEnumerable<Lamp> InReadingOrder(IEnumerable<Lamp> lamps) => lamps.OrderBy(lamp => (lamp.Y, lamp.X, lamp.Color));

    public Lamp Moved(int across, int down) => new(X + across, Y + down, Color);

    public override string ToString() => AreaText.Format([this]);
}
