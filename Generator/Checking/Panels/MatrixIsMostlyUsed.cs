namespace ChipSdk.Generator.Checking.Panels;

/// <summary>A matrix with few LEDs may have the wrong size or lack a tile. It may also be meant, so this is no error.</summary>
internal static class MatrixIsMostlyUsed
{
    public static void Check(
        PanelDeclaration panel, DisplayTechnology display, int usedPixels, (long Width, long Height) needed, PanelProblems problems)
    {
        int pixels = panel.Width * panel.Height;
        if (2 * usedPixels >= pixels)
        {
            return;
        }

        string? size = needed == (panel.Width, panel.Height) ? null : $"{needed.Width}, {needed.Height}";
        string advice = size is null ? "Check the positions and gaps of its tiles." : $"Add the tiles that are missing, or make it [Panel({size})].";
        string lamp = display == DisplayTechnology.Led ? "an LED" : "a segment";
        string message = $"Only {usedPixels} of the {pixels} pixels of {panel.Name} have {lamp}, and the rest show nothing. {advice}";
        problems.Add(PanelRules.MostlyEmpty, panel.Attribute, null, new Explanation(message) { Size = size });
    }
}
