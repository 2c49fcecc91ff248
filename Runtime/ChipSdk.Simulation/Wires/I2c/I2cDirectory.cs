using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Tells which chip a captured address belongs to. Other devices may share the bus, and a scan asks for addresses that nobody has.</summary>
/// <param name="circuit">The chips.</param>
/// <param name="addresses">Their addresses. Without them a lone chip is the first of its kind that exchanges a byte.</param>
internal sealed class I2cDirectory(Circuit circuit, IReadOnlyList<int>? addresses)
{
    private readonly I2cChip[] _chips =
    [
        .. I2cAddressPlan.ForChips([.. circuit.Chips.Select(chip => chip.Description)], addresses)
            .Select((address, chip) => new I2cChip(circuit.Chips[chip], address)),
    ];

    private readonly SortedSet<int> _otherDevices = [];
    private readonly SortedSet<int> _unanswered = [];

    // While a lone chip's address is open, any missing acknowledge may be its own.
    private readonly Dictionary<int, Finding> _doubts = [];
    private bool _takesAnyAddress = addresses is null && circuit.Chips.Length == 1;

    /// <summary>The addresses at which a chip of this kind may have answered, but which none of the circuit's chips has.</summary>
    public SortedSet<int> OtherAddresses { get; } = [];

    /// <summary>Returns the chip that acknowledged an address; null if another device did.</summary>
    public I2cChip? Answered(int address)
    {
        if (!Array.Exists(_chips, chip => chip.CanHave(address)))
        {
            _otherDevices.Add(address);
            return null;
        }

        if (_takesAnyAddress)
        {
            _chips[0].Address = address;
        }

        I2cChip? target = At(address);
        if (target is null)
        {
            OtherAddresses.Add(address);
        }

        return target;
    }

    public void NobodyAnswered(int address)
    {
        if (_takesAnyAddress && _chips[0].CanHave(address))
        {
            _doubts[address] = _doubts.TryGetValue(address, out Finding? first) ? first with { Count = first.Count + 1 } : _chips[0].NoAcknowledge(address);
            circuit.Journal.AddProvisional(0, [.. _doubts.Select(doubt => (doubt.Value, doubt.Key))]);
        }
        else if (At(address) is I2cChip chip)
        {
            chip.ReportNoAcknowledge();
        }
        else
        {
            _unanswered.Add(address);
        }
    }

    /// <summary>Notes that the chip which answered last exchanged a byte, which a scan does not do.</summary>
    public void Confirm()
    {
        if (!_takesAnyAddress)
        {
            return;
        }

        _takesAnyAddress = false;
        circuit.Journal.SettleProvisional(0, isConfirmed: false);
        if (_doubts.Remove(_chips[0].Address, out Finding? own))
        {
            circuit.Journal.Report(new Finding(own.Kind, 0, own.Time.Ticks * TimeSpan.NanosecondsPerTick, own.Message), _chips[0].Address);
        }

        _unanswered.UnionWith(_doubts.Keys);
    }

    public void NoteWhatWasLeftOut()
    {
        if (_otherDevices.Count > 0)
        {
            circuit.Journal.Note($"Traffic to other kinds of device, at {List(_otherDevices)}, was left out.");
        }

        if (_unanswered.Count > 0)
        {
            circuit.Journal.Note($"Nobody answered at {List(_unanswered)}, where none of these chips is. A scan of the bus looks like that.");
        }
    }

    private static string List(SortedSet<int> set) =>
        set.Count > 8 ? $"{set.Count} addresses from 0x{set.Min:X2} to 0x{set.Max:X2}" : string.Join(", ", set.Select(address => $"0x{address:X2}"));

    private I2cChip? At(int address) => Array.Find(_chips, chip => chip.Address == address);
}
