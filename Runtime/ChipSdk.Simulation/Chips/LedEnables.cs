namespace ChipSdk.Simulation;

/// <summary>Follows what lets a chip's LEDs light: the commands that enable its pins, and a memory with a bit for each LED.</summary>
internal sealed class LedEnables(ChipState chip)
{
    private readonly RamBank? _memory = chip.Banks.FirstOrDefault(bank => bank.Memory?.Enables is not null);
    private readonly FieldDescription[] _fields =
        [.. chip.Description.Commands.SelectMany(command => command.Fields).Where(field => field.Enables is not null)];

    // A bit is set for each pin that is off, so that in a capture every pin counts as on until its command is seen.
    private uint _rowsOff;
    private uint _comsOff;

    /// <summary>Whether any LED may light.</summary>
    public bool AllowAny
    {
        get
        {
            RamMode mode = chip.Mode;
            for (int led = 0; led < mode.Rows * mode.Coms; led++)
            {
                if (Allow(mode.FirstRow + (led % mode.Rows), led / mode.Rows))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>What a driver must send, for a finding.</summary>
    public string Advice => _memory is null
        ? $"send {string.Join(" and ", chip.Description.Commands.Where(command => command.Fields.Any(_fields.Contains)).Select(command => command.Name))}"
        : $"write {_memory.Title}";

    public bool Allow(int row, int com)
    {
        if (IsOff(_rowsOff, row) || IsOff(_comsOff, com))
        {
            return false;
        }

        if (_memory?.Memory?.Enables is not (int rowStep, int comStep))
        {
            return true;
        }

        int bit = (row * rowStep) + (com * comStep);
        return _memory.IsWritten(bit / 8) ? _memory.Level(bit, 1) == 1 : !chip.HistoryIsKnown;
    }

    /// <summary>Returns to the definition's defaults. Pins that have none are off.</summary>
    public void Reset()
    {
        foreach (FieldDescription field in _fields)
        {
            Take(field, default);
        }

        foreach (CommandCode code in chip.Description.PowerOn)
        {
            Take(chip.Description.FindCommand(code), code);
        }
    }

    public void Take(CommandDescription? command, CommandCode code)
    {
        foreach (FieldDescription field in command?.Fields ?? [])
        {
            Take(field, code);
        }
    }

    private static bool IsOff(uint pinsOff, int pin) => pin < 32 && ((pinsOff >> pin) & 1) == 1;

    private void Take(FieldDescription field, CommandCode code)
    {
        if (field.Enables is ChipPins pins)
        {
            ref uint off = ref pins == ChipPins.Rows ? ref _rowsOff : ref _comsOff;
            off = field.BitsIn(code with { Bits = ~code.Bits });
        }
    }
}
