using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>
/// Tells which chip a captured address belongs to. Other devices may share the bus, and a scan asks for addresses that nobody has.
/// Without given addresses, a lone chip is the first of its kind that exchanges a byte.
/// </summary>
internal sealed class I2cDirectory(Circuit circuit, IReadOnlyList<int>? addresses)
{
    private readonly I2cChip[] _chips =
    [
        .. I2cAddressPlan.ForChips(circuit.Descriptions, addresses)
            .Select((address, chip) => new I2cChip(circuit.Chips[chip], address)),
    ];

    private readonly SortedSet<int> _otherDevices = [];

    // A lone chip's address may still be open when nobody answers, so these are judged at the end.
    private readonly Dictionary<int, Finding> _unanswered = [];
    private bool _takesAnyAddress = addresses is null && circuit.Chips.Length == 1;

    /// <summary>The addresses at which a chip of this kind may have answered, but which none of the circuit's chips has.</summary>
    public SortedSet<int> OtherAddresses { get; } = [];

    /// <summary>Returns the chip that acknowledged an address; null if another device did.</summary>
    public I2cChip? Answered(int address)
    {
        if (!Array.Exists(_chips, chip => chip.Bus.Has(address)))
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

    public void NobodyAnswered(int address) => _unanswered[address] = _unanswered.TryGetValue(address, out Finding? first)
        ? first with { Count = first.Count + 1 }
        : _chips[0].NoAcknowledge(address);

    /// <summary>Notes that the chip which answered last exchanged a byte, which a scan does not do.</summary>
    public void Confirm() => _takesAnyAddress = false;

    /// <summary>Reports the chips that did not answer, and notes what was left out.</summary>
    public void Finish()
    {
        SortedSet<int> vacant = [];
        foreach ((int address, Finding finding) in _unanswered)
        {
            if (At(address) is not null || (_takesAnyAddress && _chips[0].Bus.Has(address)))
            {
                circuit.Journal.Report(finding with { Chip = At(address)?.Number, Variant = $"nobody at {address}" });
            }
            else
            {
                vacant.Add(address);
            }
        }

        if (_otherDevices.Count > 0)
        {
            circuit.Journal.Note($"Traffic to other kinds of device, at {List(_otherDevices)}, was left out.");
        }

        if (vacant.Count > 0)
        {
            circuit.Journal.Note($"Nobody answered at {List(vacant)}, where none of these chips is. A scan of the bus looks like that.");
        }
    }

    private static string List(SortedSet<int> set) =>
        set.Count > 8
            ? $"{set.Count} addresses from 0x{set.Min:X2} to 0x{set.Max:X2}"
            : string.Join(", ", set.Select(address => $"0x{address:X2}"));

    private I2cChip? At(int address) => Array.Find(_chips, chip => chip.Address == address);
}
