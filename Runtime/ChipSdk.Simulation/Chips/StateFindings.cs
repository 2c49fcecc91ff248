namespace ChipSdk.Simulation;

/// <summary>The findings that follow from a chip's state, and not from one frame.</summary>
internal static class StateFindings
{
    /// <summary>Reports junk that a chip shows as it lights up.</summary>
    public static void CheckForJunk(ChipState chip)
    {
        int count = 0;
        int first = 0;
        for (int address = chip.Mode.Words - 1; address >= 0; address--)
        {
            if (IsShown(chip, address) && !chip.Ram.IsWritten(address))
            {
                count++;
                first = address;
            }
        }

        if (count > 0)
        {
            string words = count == 1 ? $"The word at 0x{first:X2} still holds" : $"{count} words, from 0x{first:X2}, still hold";
            string message = $"The display came on before RAM was written. {words} junk after power-on. Write all of RAM first.";
            chip.Journal.Report(FindingKind.LitBeforeWritten, chip.Number, message);
        }
    }

    /// <summary>Reports a command that has just made a running master a slave, or a slave a master, on a chip that forbids it.</summary>
    public static void CheckCascadeChange(ChipState chip, CommandedState before, CommandDescription command)
    {
        bool hasChanged = before.Has(RoleGroups.Cascade) && before.Has(Role.Slave) != chip.Settings.Has(Role.Slave);
        if (chip.Description.CascadeNeedsStandby && before.Has(Role.OscillatorOn) && hasChanged)
        {
            string message = $"{command.Name} changed the chip between master and slave while its oscillator ran. Stop the oscillator first.";
            chip.Journal.Report(FindingKind.ChangedWhileRunning, chip.Number, message);
        }
    }

    /// <summary>Returns what is wrong with the chip as it stands. Later traffic can put each of these right.</summary>
    public static IEnumerable<Finding> OfPresentState(ChipState chip)
    {
        Finding?[] findings = [SlaveWithoutMaster(chip) ?? NeverLit(chip), WrongMode(chip), WrongDrive(chip)];
        return findings.OfType<Finding>();
    }

    /// <summary>Reports the chips that drive a clock line which their board wires to another master.</summary>
    public static IEnumerable<Finding> SpareMasters(IReadOnlyList<ChipState> chips)
    {
        ChipState[] masters = [.. chips.Where(chip => chip.ClocksSlaves && chip.Settings.Has(Role.Master))];
        int cascades = Math.Max(1, chips.Count(chip => chip.Board?.Cascade == Role.Master));
        const string Message =
            "Two masters drive one OSC and SYNC: the board wires this chip as a slave, but it was made a master too. Make it a slave.";
        return masters
            .Where(chip => masters.Length > cascades && chip.Board?.Cascade == Role.Slave)
            .Select(chip => new Finding(FindingKind.TwoMasters, chip.Number, chip.LastCommandTime, Message));
    }

    private static Finding? SlaveWithoutMaster(ChipState chip)
    {
        if (!chip.LacksMaster || !chip.Settings.OscillatorOn || !chip.Settings.DisplayOn)
        {
            return null;
        }

        const string Message = "The chip is a slave, but no chip here is a running master, so it has no clock and stays dark.";
        return new Finding(FindingKind.SlaveWithoutMaster, chip.Number, chip.LastCommandTime, Message);
    }

    private static Finding? NeverLit(ChipState chip)
    {
        bool holdsPicture = Enumerable.Range(0, chip.Mode.Words).Any(address => chip.Ram.IsWritten(address) && chip.Ram[address] != 0);
        if (chip.IsLit || chip.WasEverLit || !chip.HistoryIsKnown || !holdsPicture)
        {
            return null;
        }

        string cause = (chip.Settings.OscillatorOn, chip.Settings.DisplayOn) switch
        {
            (false, false) => "the oscillator and the display are off",
            (false, true) => "the oscillator is off",
            (true, false) => "the display is off",
            _ => $"no LED is enabled, so {chip.Enables.Advice}",
        };
        return new Finding(FindingKind.NeverLit, chip.Number, chip.LastWriteTime, $"A picture was written but never lit: {cause}.");
    }

    private static Finding? WrongMode(ChipState chip)
    {
        if (chip.Board is not BoardWiring board || !chip.Ram.AnyWritten || !chip.Modes.IsWrong)
        {
            return null;
        }

        string state = chip.Settings.Mode is null ? "The RAM mode was never set" : $"The chip is in its {Describe(chip, chip.Mode)} mode";
        string message = $"{state}, but the board is wired for {Describe(chip, board.Mode)}.";
        return new Finding(FindingKind.WrongMode, chip.Number, chip.LastWriteTime, message);
    }

    private static Finding? WrongDrive(ChipState chip)
    {
        Role drive = chip.Settings.Roles & RoleGroups.Drive;
        Role needed = chip.Board?.Drive ?? Role.None;
        if (!chip.Ram.AnyWritten || drive == Role.None || needed == Role.None || drive == needed)
        {
            return null;
        }

        string lamps = chip.Description.Display == DisplayTechnology.Led ? "LEDs" : "segments";
        string message = $"The commons are {Describe(drive)} outputs, but the board needs {Describe(needed)}, so real {lamps} would not show this picture.";
        return new Finding(FindingKind.WrongDrive, chip.Number, chip.LastWriteTime, message);
    }

    private static bool IsShown(ChipState chip, int address) => chip.Board?.Mode == chip.Mode
        ? chip.Board.Shows(address)
        : chip.Mode.HasAddress(address) && address >= chip.Mode.FirstBit / chip.Description.WordBits;

    private static string Describe(ChipState chip, RamMode mode)
    {
        string pins = chip.Description.Display switch
        {
            DisplayTechnology.Lcd => $"{mode.Rows} SEG × {mode.Coms} COM",
            DisplayTechnology.Vfd => $"{mode.Rows} SEG × {mode.Coms} GRID",
            _ => $"{mode.Rows} ROW × {mode.Coms} COM",
        };
        return chip.Description.Modes.Any(other => other.PixelBits != mode.PixelBits) ? $"{pins} × {mode.PixelBits}-bit" : pins;
    }

    private static string Describe(Role drive) => drive == Role.NMos ? "N-MOS" : "P-MOS";
}
