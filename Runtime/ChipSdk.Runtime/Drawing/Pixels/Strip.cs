namespace ChipSdk;

/// <summary>The LEDs of eight pixels in a column, the top one in bit 0. A lit one-colour pixel has both bits set.</summary>
internal readonly record struct Strip(int Red, int Green)
{
    public const int Height = 8;
    public const int All = 0xFF;

    public int Lit => Red | Green;

    /// <summary>Returns eight pixels of one ink.</summary>
    public static Strip Of(Ink ink, string name = "ink") => ink switch
    {
        Ink.Off => default,
        Ink.On or Ink.Yellow => new(All, All),
        Ink.Red => new(All, 0),
        Ink.Green => new(0, All),
        _ => throw Argument.NotAllowed(ink, "Off, On, Red, Green or Yellow", name),
    };
}
