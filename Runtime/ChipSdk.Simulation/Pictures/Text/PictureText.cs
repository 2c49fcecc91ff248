namespace ChipSdk.Simulation;

/// <summary>A picture as plain text.</summary>
internal static class PictureText
{
    public static bool HasLevels(PanelDescription panel) => panel.Format is FrameFormat.Gray or FrameFormat.Rgb;

    public static IEnumerable<string> Lines(Picture picture) => Lines(picture, asColors: HasLevels(picture.Panel));

    public static IEnumerable<string> Lines(Picture picture, bool asColors) =>
        Enumerable.Range(0, picture.Height).Select(y => asColors ? ColorRow(picture, y) : InkRow(picture, y)).Concat(IndicatorLines(picture));

    public static IEnumerable<string> IndicatorLines(Picture picture)
    {
        foreach (DigitsDescription digits in picture.Panel.Digits)
        {
            yield return $"{Excerpt.Printable(digits.Name)}: \"{SegmentText.Of(picture, digits)}\"";
        }

        foreach (BarDescription bar in picture.Panel.Bars)
        {
            yield return $"{Excerpt.Printable(bar.Name)}: {string.Concat(picture.LightsOf(bar).Select(light => CharacterOf(light.Ink)))}";
        }

        foreach (LedDescription led in picture.Panel.Leds)
        {
            yield return $"{Excerpt.Printable(led.Name)}: {(picture.IsLit(led.Bit) ? "on" : "off")}";
        }
    }

    public static char CharacterOf(Ink ink) => ink switch
    {
        Ink.Off => '.',
        Ink.Red => 'R',
        Ink.Green => 'G',
        Ink.Yellow => 'Y',
        _ => '#',
    };

    private static string ColorRow(Picture picture, int y) =>
        string.Join(' ', Enumerable.Range(0, picture.Width).Select(x => $"{picture.PixelAt(x, y).Drawn:X6}"));

    private static string InkRow(Picture picture, int y) =>
        string.Concat(Enumerable.Range(0, picture.Width).Select(x => CharacterOf(picture[x, y])));
}
