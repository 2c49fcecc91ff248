namespace ChipSdk.Simulation.Captures;

/// <summary>Finds which of a capture's signals are the I2C bus.</summary>
internal sealed class I2cSignals(IReadOnlyList<string> names, CaptureOptions options, List<string> notes) : SignalFinder(names, options)
{
    public List<Probe> Find()
    {
        int? scl = TakeNamed(Options.Scl, "scl");
        int? sda = TakeNamed(Options.Sda, "sda");
        scl ??= Take(SignalKind.Scl, "scl");
        sda ??= Take(SignalKind.Sda, "sda");
        bool haveTheirNames = scl is not null && sda is not null;

        // A select beside CLK and DATA means a serial bus, and so the wrong board.
        if (Free(SignalKind.Select).Length == 0)
        {
            scl ??= Take(SignalKind.SpiClock, "scl") ?? Take(SignalKind.Clock, "scl");
            sda ??= Take(SignalKind.Data, "sda");
        }

        if (scl is null || sda is null)
        {
            throw Missing(("scl", scl is null), ("sda", sda is null));
        }

        if (!haveTheirNames)
        {
            notes.Add($"Took {this[scl.Value]} as SCL and {this[sda.Value]} as SDA.");
        }

        return [new(scl.Value, BusLine.Scl), new(sda.Value, BusLine.Sda)];
    }
}
