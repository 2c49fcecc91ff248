namespace ChipSdk;

/// <summary>The LEDs of eight pixels in a column, the top one in bit 0. A lit one-colour pixel has both bits set.</summary>
internal readonly record struct Strip(int Red, int Green)
{
    public const int Height = 8;
    public const int All = 0xFF;

    public int Lit => Red | Green;

    /// <summary>Returns how many strips cover a column of this many rows.</summary>
    public static int CountFor(int rows) => (rows + Height - 1) / Height;

    /// <summary>Returns eight pixels of one ink.</summary>
    public static Strip Of(Ink ink, string name = "ink") => Check(ink, name) switch
    {
        Ink.Off => default,
        Ink.Red => new(All, 0),
        Ink.Green => new(0, All),
        _ => new(All, All),
    };

    public static Ink Check(Ink ink, string name) =>
        ink is >= Ink.Off and <= Ink.Yellow ? ink : throw Argument.NotAllowed(ink, "Off, On, Red, Green or Yellow", name);
}
