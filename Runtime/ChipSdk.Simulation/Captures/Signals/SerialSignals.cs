namespace ChipSdk.Simulation.Captures;

/// <summary>Finds which of a capture's signals are the serial bus.</summary>
internal static class SerialSignals
{
    /// <summary>Finds the bus for a number of chips, or for as many as there are selects.</summary>
    public static List<Probe> Find(IReadOnlyList<string> names, CaptureOptions options, int? chips, List<string> notes, bool hasDataOut = false)
    {
        // What the user named is taken first, so that no usual name can claim it.
        var finder = new SignalFinder(names, options);
        int? wr = finder.TakeNamed(options.Wr, "wr");
        int? data = finder.TakeNamed(options.Data, "data");
        int? rd = finder.TakeNamed(options.Rd, "rd");
        int? dataOut = finder.TakeNamed(options.DataOut, "data-out");
        int? clock = finder.TakeNamed(options.ShiftClock, "clk");
        int[] selects = [.. options.Selects.Select(name => finder.TakeNamed(name, "cs") ?? throw finder.Missing(("cs", true)))];

        wr ??= finder.Take(SignalKind.Wr, "wr") ?? TakeClockAsWr(finder, notes);
        data ??= finder.Take(SignalKind.Data, "data") ?? finder.Take(SignalKind.DataIn, "data");
        rd ??= finder.Take(SignalKind.Rd, "rd");
        dataOut ??= hasDataOut ? finder.Take(SignalKind.DataOut, "data-out") : null;
        bool selectsAreNamed = selects.Length > 0;
        selects = selectsAreNamed ? selects : FindSelects(finder, notes);
        if (wr is null || data is null || selects.Length == 0)
        {
            throw finder.Missing(("wr", wr is null), ("data", data is null), ("cs", selects.Length == 0));
        }

        if (selects.Length == 1)
        {
            clock ??= FindRegisterClock(finder, selects[0], chips, notes);
        }

        List<Probe> probes = [new(wr.Value, BusLine.Wr), new(data.Value, BusLine.Data)];
        probes.AddRange(rd is null ? [] : [new Probe(rd.Value, BusLine.Rd)]);
        probes.AddRange(dataOut is null ? [] : [new Probe(dataOut.Value, BusLine.DataOut)]);
        if (clock is int registerClock)
        {
            CheckRegister(finder, selects, registerClock, chips);
            notes.Add($"Took {finder[selects[0]]} and {finder[registerClock]} as the input and the clock of a shift register that selects the chips.");
            return [.. probes, new(selects[0], BusLine.ShiftInput), new(registerClock, BusLine.ShiftClock)];
        }

        if (chips is int count && count != selects.Length)
        {
            selects = FitSelects(finder, selects, count, selectsAreNamed, notes);
        }

        return [.. probes, .. selects.Select((signal, chip) => new Probe(signal, BusLine.Select, chip))];
    }

    private static int? TakeClockAsWr(SignalFinder finder, List<string> notes)
    {
        int? wr = finder.Take(SignalKind.SpiClock, "wr") ?? finder.Take(SignalKind.Clock, "wr");
        if (wr is not null)
        {
            notes.Add($"Took {finder[wr.Value]} as WR.");
        }

        return wr;
    }

    private static int[] FindSelects(SignalFinder finder, List<string> notes)
    {
        bool hasClearNames = finder.Free(SignalKind.Select).Length > 0;
        int[] selects = [.. finder.Free(hasClearNames ? SignalKind.Select : SignalKind.Strobe).OrderBy(finder.NumberOf)];
        if (selects.DistinctBy(finder.NumberOf).Count() < selects.Length)
        {
            throw finder.Error($"The order of the selects {finder.List(selects)} is not clear. Name them with {finder.Options.Name("cs")}.");
        }

        if (!hasClearNames && selects.Length > 0)
        {
            notes.Add($"Took {finder.List(selects)} as CS.");
        }

        return selects;
    }

    private static int? FindRegisterClock(SignalFinder finder, int select, int? chips, List<string> notes)
    {
        int? clock = finder.Take(SignalKind.RegisterClock, "clk");
        if (clock is not null || chips != 1)
        {
            return clock ?? finder.Take(SignalKind.Clock, "clk");
        }

        if (finder.Free(SignalKind.Clock) is [int unused, ..])
        {
            notes.Add($"Took {finder[select]} as the chip's own select. If {finder[unused]} clocks a shift register, name it with {finder.Options.Name("clk")}.");
        }

        return null;
    }

    private static void CheckRegister(SignalFinder finder, int[] selects, int clock, int? chips)
    {
        if (selects.Length > 1)
        {
            throw finder.Error($"A shift register has one input, not {finder.List(selects)}. Name it with {finder.Options.Name("cs")}.");
        }

        if (chips is null)
        {
            throw new CaptureException(
                $"{finder[selects[0]]} and {finder[clock]} look like a shift register, and nothing says how many chips it selects. Give the board, or their number with {finder.Options.Name("chips")}.");
        }
    }

    private static int[] FitSelects(SignalFinder finder, int[] selects, int chips, bool areNamed, List<string> notes)
    {
        if (selects.Length > chips && areNamed)
        {
            throw new CaptureException($"The panel needs only {chips} selects, but {finder.Options.Name("cs")} names {selects.Length}.");
        }

        if (selects.Length > chips)
        {
            notes.Add($"Followed {finder.List(selects[..chips])} and left out {finder.List(selects[chips..])}. Choose others with {finder.Options.Name("cs")}.");
            return selects[..chips];
        }

        if (!areNamed)
        {
            throw finder.Error(
                $"The panel has {chips} chips, but the only selects found are {finder.List(selects)}. Name the selects with {finder.Options.Name("cs")}, or a shift register's clock with {finder.Options.Name("clk")}.");
        }

        notes.Add($"Only {selects.Length} of the {chips} chips have a select in the capture. The rest stay dark.");
        return selects;
    }
}
