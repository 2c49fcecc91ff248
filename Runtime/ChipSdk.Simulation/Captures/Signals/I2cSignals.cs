namespace ChipSdk.Simulation.Captures;

/// <summary>Finds which of a capture's signals are the I2C bus.</summary>
internal static class I2cSignals
{
    public static List<Probe> Find(IReadOnlyList<string> names, CaptureOptions options, List<string> notes)
    {
        var finder = new SignalFinder(names, options);
        int? scl = finder.TakeNamed(options.Scl, "scl");
        int? sda = finder.TakeNamed(options.Sda, "sda");
        scl ??= finder.Take(SignalKind.Scl, "scl");
        sda ??= finder.Take(SignalKind.Sda, "sda");
        bool haveTheirNames = scl is not null && sda is not null;

        // A select beside CLK and DATA means a serial bus, and so the wrong board.
        if (finder.Free(SignalKind.Select).Length == 0)
        {
            scl ??= finder.Take(SignalKind.SpiClock, "scl") ?? finder.Take(SignalKind.Clock, "scl");
            sda ??= finder.Take(SignalKind.Data, "sda");
        }

        if (scl is null || sda is null)
        {
            throw finder.Missing(("scl", scl is null), ("sda", sda is null));
        }

        if (!haveTheirNames)
        {
            notes.Add($"Took {finder[scl.Value]} as SCL and {finder[sda.Value]} as SDA.");
        }

        return [new(scl.Value, BusLine.Scl), new(sda.Value, BusLine.Sda)];
    }
}
