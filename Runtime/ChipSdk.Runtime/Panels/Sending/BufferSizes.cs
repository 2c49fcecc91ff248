namespace ChipSdk;

/// <summary>The room that a panel's frames can need, so that it is allocated once.</summary>
/// <param name="Frames">The most frames between two commits.</param>
/// <param name="Bytes">Their bytes.</param>
/// <param name="LongestFrame">The bytes of the longest one.</param>
internal readonly record struct BufferSizes(int Frames, int Bytes, int LongestFrame)
{
    public static BufferSizes Of(PanelDescription panel, Framing[] framings)
    {
        int frames = 0;
        int bytes = 0;
        int longestData = 0;
        foreach ((ChipSetup setup, Framing framing) in panel.Chips.Zip(framings))
        {
            int runs = RunPlanner.MostRuns(setup.Mode, framing);
            int own = Math.Max(setup.Chip.BeforeRam.Length + runs, SettingsSender.MostCommands(setup));
            frames += own;
            bytes += setup.RamBytes + (own * Framing.OverheadBytes);
            longestData = Math.Max(longestData, Math.Max(setup.RamBytes, framing.BytesForCommands(own)));
        }

        return new BufferSizes(frames, bytes, Framing.OverheadBytes + longestData);
    }
}
