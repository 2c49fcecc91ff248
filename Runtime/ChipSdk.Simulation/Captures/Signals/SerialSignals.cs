namespace ChipSdk.Simulation.Captures;

/// <summary>Finds which of a capture's signals are the serial bus, for a number of chips or for as many as there are selects.</summary>
internal sealed class SerialSignals(IReadOnlyList<string> names, CaptureOptions options, int? chips, List<string> notes)
    : SignalFinder(names, options)
{
    public List<Probe> Find(bool hasDataOut)
    {
        // What the user named is taken first, so that no usual name can claim it.
        int? wr = TakeNamed(Options.Wr, "wr");
        int? data = TakeNamed(Options.Data, "data");
        int? rd = TakeNamed(Options.Rd, "rd");
        int? dataOut = TakeNamed(Options.DataOut, "data-out");
        int? clock = TakeNamed(Options.ShiftClock, "clk");
        int[] selects = [.. Options.Selects.Select(name => TakeNamed(name, "cs") ?? throw Missing(("cs", true)))];

        wr ??= Take(SignalKind.Wr, "wr") ?? TakeClockAsWr();
        data ??= Take(SignalKind.Data, "data") ?? Take(SignalKind.DataIn, "data");
        rd ??= Take(SignalKind.Rd, "rd");
        dataOut ??= hasDataOut ? Take(SignalKind.DataOut, "data-out") : null;
        bool selectsAreNamed = selects.Length > 0;
        selects = selectsAreNamed ? selects : FindSelects();
        if (wr is null || data is null || selects.Length == 0)
        {
            throw Missing(("wr", wr is null), ("data", data is null), ("cs", selects.Length == 0));
        }

        if (selects.Length == 1)
        {
            clock ??= FindRegisterClock(selects[0]);
        }

        List<Probe> probes = [new(wr.Value, BusLine.Wr), new(data.Value, BusLine.Data)];
        probes.AddRange(rd is null ? [] : [new Probe(rd.Value, BusLine.Rd)]);
        probes.AddRange(dataOut is null ? [] : [new Probe(dataOut.Value, BusLine.DataOut)]);
        if (clock is int registerClock)
        {
            CheckRegister(selects, registerClock);
            notes.Add($"Took {this[selects[0]]} and {this[registerClock]} as the input and the clock of a shift register that selects the chips.");
            return [.. probes, new(selects[0], BusLine.ShiftInput), new(registerClock, BusLine.ShiftClock)];
        }

        if (chips is int count && count != selects.Length)
        {
            selects = FitSelects(selects, count, selectsAreNamed);
        }

        return [.. probes, .. selects.Select((signal, chip) => new Probe(signal, BusLine.Select, chip))];
    }

    private int? TakeClockAsWr()
    {
        int? wr = Take(SignalKind.SpiClock, "wr") ?? Take(SignalKind.Clock, "wr");
        if (wr is not null)
        {
            notes.Add($"Took {this[wr.Value]} as WR.");
        }

        return wr;
    }

    private int[] FindSelects()
    {
        bool hasClearNames = Free(SignalKind.Select).Length > 0;
        int[] selects = [.. Free(hasClearNames ? SignalKind.Select : SignalKind.Strobe).OrderBy(NumberOf)];
        if (selects.DistinctBy(NumberOf).Count() < selects.Length)
        {
            throw Error($"The order of the selects {List(selects)} is not clear. Name them with {Options.Name("cs")}.");
        }

        if (!hasClearNames && selects.Length > 0)
        {
            notes.Add($"Took {List(selects)} as CS.");
        }

        return selects;
    }

    private int? FindRegisterClock(int select)
    {
        int? clock = Take(SignalKind.RegisterClock, "clk");
        if (clock is not null || chips != 1)
        {
            return clock ?? Take(SignalKind.Clock, "clk");
        }

        if (Free(SignalKind.Clock) is [int unused, ..])
        {
            notes.Add($"Took {this[select]} as the chip's own select. "
                + $"If {this[unused]} clocks a shift register, name it with {Options.Name("clk")}.");
        }

        return null;
    }

    private void CheckRegister(int[] selects, int clock)
    {
        if (selects.Length > 1)
        {
            throw Error($"A shift register has one input, not {List(selects)}. Name it with {Options.Name("cs")}.");
        }

        if (chips is null)
        {
            throw new CaptureException(
                $"{this[selects[0]]} and {this[clock]} look like a shift register, and nothing says how many chips it selects. "
                + $"Give the board, or their number with {Options.Name("chips")}.");
        }
    }

    private int[] FitSelects(int[] selects, int needed, bool areNamed)
    {
        if (selects.Length > needed && areNamed)
        {
            throw new CaptureException($"The panel needs only {needed} selects, but {Options.Name("cs")} names {selects.Length}.");
        }

        if (selects.Length > needed)
        {
            notes.Add($"Followed {List(selects[..needed])} and left out {List(selects[needed..])}. Choose others with {Options.Name("cs")}.");
            return selects[..needed];
        }

        if (!areNamed)
        {
            throw Error(
                $"The panel has {needed} chips, but the only selects found are {List(selects)}. "
                + $"Name the selects with {Options.Name("cs")}, or a shift register's clock with {Options.Name("clk")}.");
        }

        notes.Add($"Only {selects.Length} of the {needed} chips have a select in the capture. The rest stay dark.");
        return selects;
    }
}
