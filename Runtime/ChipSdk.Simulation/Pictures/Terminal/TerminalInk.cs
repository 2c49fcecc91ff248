using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>How lit and unlit LEDs look on one terminal.</summary>
internal sealed class TerminalInk(Look look, bool hasColor)
{
    private const string Shades = "░▒▓█";

    public Look Look => look;

    public bool HasColor => hasColor;

    public Color ColorOf(Light? light) => light is Light lamp ? look.ColorOf(lamp) : look.Ground;

    /// <summary>Returns an LED's symbol. Without colour, only the character can tell that it is dark.</summary>
    public Symbol Lamp(Light light, char lit, char plainUnlit) => new(light.IsLit || hasColor ? lit : plainUnlit, ColorOf(light));

    /// <summary>Returns the character for a pixel or a bar's LED. Without colour, a shade tells its level, or a letter its ink.</summary>
    public char CharacterOf(Light light, Ink ink, char usual)
    {
        if (hasColor || !light.IsLit)
        {
            return usual;
        }

        if (look.HasLevels)
        {
            return Shades[new Rgb(light.Levels).Brightest * Shades.Length / (Rgb.Full + 1)];
        }

        return ink == Ink.On ? usual : PictureText.CharacterOf(ink);
    }
}
