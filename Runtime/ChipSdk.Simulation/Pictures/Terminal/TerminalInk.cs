using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>How lit and unlit LEDs look on one terminal.</summary>
internal sealed class TerminalInk(PictureStyle style, bool hasColor)
{
    public bool HasColor => hasColor;

    public Color ColorOf(Light? light) => light switch
    {
        null => Colors.Ground,
        { IsLit: false } => Colors.Unlit,
        Light lit => Colors.Mix(Colors.Ground, Colors.Of(lit.Color, style), Colors.Strength(lit)),
    };

    /// <summary>Returns an LED's symbol. Without colour, only the character can tell that it is dark.</summary>
    public Symbol Lamp(Light light, char lit, char plainUnlit) => new(light.IsLit || hasColor ? lit : plainUnlit, ColorOf(light));
}
