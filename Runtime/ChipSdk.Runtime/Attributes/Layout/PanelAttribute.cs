namespace ChipSdk;

/// <summary>Makes a partial class the driver of a display. The attributes beside it say what is wired where.</summary>
/// <param name="width">The width of the matrix, up to 4,096 pixels.</param>
/// <param name="height">The height of the matrix, up to 4,096 pixels.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PanelAttribute(int width, int height) : Attribute
{
    /// <summary>Declares a panel with no matrix, only digits, bars and LEDs.</summary>
    public PanelAttribute()
        : this(0, 0)
    {
    }

    /// <summary>The width of the matrix.</summary>
    public int Width { get; } = width;

    /// <summary>The height of the matrix.</summary>
    public int Height { get; } = height;

    /// <summary>Where the chips get their clock. The outermost panel's rules.</summary>
    public Clocking Clocking { get; set; }
}
