using ChipSdk.Simulation;

namespace ChipSdk.Tool.Probing;

/// <summary>One way in which a board's chips may have to be set up. The drive is null if they have no choice.</summary>
internal sealed record ProbeSetup(int ChipCount, RamMode Mode, ComDrive? Drive, bool HasLeds, bool OffersLevels)
{
    public string RowName => HasLeds ? "ROW" : "SEG";

    public string LampName => HasLeds ? "LED" : "segment";

    /// <summary>What a lamp of the matrix is called.</summary>
    public string DotName => HasLeds ? "LED" : "dot";

    /// <summary>What a lamp with a name of its own is called.</summary>
    public string SingleLampName => HasLeds ? "single LED" : "symbol";

    public IEnumerable<int> Rows => Enumerable.Range(Mode.FirstRow, Mode.Rows);

    public IEnumerable<int> Coms => Enumerable.Range(0, Mode.Coms);

    /// <summary>Returns the settings that a chip offers, narrowed by what the user knows.</summary>
    public static ProbeSetup[] Candidates(ChipDescription chip, int count, int? coms, ComDrive? drive)
    {
        // A mode with levels can show all that its twin without them can, so it is tried first.
        RamMode[] offered = [.. chip.Modes.Where((mode, index) => index == 0 || !mode.Setup.IsEmpty).OrderByDescending(mode => mode.PixelBits)];
        RamMode[] modes = Array.FindAll(offered, mode => coms is null || mode.Coms == coms);
        if (modes.Length == 0)
        {
            throw new ToolException(
                $"--coms is {coms}, but the {chip.Name} has {string.Join(" or ", offered.Select(mode => mode.Coms).Distinct())}.");
        }

        List<ComDrive?> drives = [ComDrive.NMos, ComDrive.PMos];
        drives.RemoveAll(each => !CommandedState.CanPlay(chip, each == ComDrive.NMos ? Role.NMos : Role.PMos));
        if (drive is not null && !drives.Contains(drive))
        {
            throw new ToolException($"The {chip.Name} has no command for {drive} outputs. Leave out --drive.");
        }

        drives.RemoveAll(each => drive is not null && each != drive);
        bool hasLeds = chip.Display == DisplayTechnology.Led;
        bool offersLevels = offered[0].PixelBits > 1;
        return [.. drives.DefaultIfEmpty().SelectMany(each => modes.Select(mode => new ProbeSetup(count, mode, each, hasLeds, offersLevels)))];
    }

    public string NameOf(Crossing crossing) => $"{RowName} {crossing.Row}, {new Pin(crossing.Chip, Pin.Com, crossing.Com)}";

    /// <summary>Returns the set-up as the arguments of an attribute.</summary>
    public override string ToString()
    {
        string pixelBits = OffersLevels ? $", PixelBits = {Mode.PixelBits}" : "";
        string drive = Drive is null ? "" : $", Drive = ComDrive.{Drive}";
        return $"Coms = {Mode.Coms}{pixelBits}{drive}";
    }
}
