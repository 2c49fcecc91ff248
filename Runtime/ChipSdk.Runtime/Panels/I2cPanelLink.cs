using System.Device.I2c;
using System.Runtime.ExceptionServices;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>
/// A panel's chips on I2C, where there is no broadcast, and one chip can fail alone. It then gets no more of
/// that operation, since a later command could light junk, while the others get all of it.
/// </summary>
internal sealed class I2cPanelLink : PanelLink
{
    private readonly PanelDescription _panel;
    private readonly I2cChipLink[] _chips;
    private readonly bool[] _hasFailed;
    private ChipIOException? _firstFault;

    public I2cPanelLink(PanelDescription panel, I2cDevice[] devices)
    {
        ArgumentNullException.ThrowIfNull(devices);
        if (devices.Length != panel.Chips.Length)
        {
            throw new ArgumentException(
                $"{panel.Name} needs one I2C device for each chip, {panel.Chips.Length} in all, but was given {devices.Length}.", nameof(devices));
        }

        _panel = panel;
        _chips = new I2cChipLink[devices.Length];
        _hasFailed = new bool[devices.Length];
        for (int chip = 0; chip < devices.Length; chip++)
        {
            I2cDevice device = devices[chip] ?? throw new ArgumentNullException(nameof(devices), $"The device for chip {chip} is null.");
            var link = new I2cChipLink(panel.Chips[chip].Chip, device, chip, nameof(devices));
            int twin = Array.FindIndex(_chips, 0, chip, other => other.Port == link.Port && other.Address == link.Address);
            if (twin >= 0)
            {
                throw new ArgumentException(
                    $"Chips {twin} and {chip} are both given address 0x{link.Address:X2} on I2C bus {link.Port}. Each chip needs an address of its own.",
                    nameof(devices));
            }

            _chips[chip] = link;
        }
    }

    public override bool CanBroadcast => false;

    public override ChipLink this[int chip] => _chips[chip];

    public override void QueueCommands(int chip, ReadOnlySpan<CommandCode> commands)
    {
        try
        {
            if (!_hasFailed[chip])
            {
                _chips[chip].SendCommands(commands);
            }
        }
        catch (ChipIOException fault)
        {
            HoldBack(fault);
        }
    }

    public override void QueueWrite(int chip, ReadOnlySpan<byte> image, WordRun run)
    {
        try
        {
            if (!_hasFailed[chip])
            {
                _chips[chip].WriteImage(image, _panel.Chips[chip].Mode.Words, run);
            }
        }
        catch (ChipIOException fault)
        {
            HoldBack(fault);
        }
    }

    public override void ThrowIfAChipFailed()
    {
        if (_firstFault is ChipIOException fault)
        {
            _firstFault = null;
            Array.Clear(_hasFailed);
            ExceptionDispatchInfo.Throw(fault);
        }
    }

    public override RunPlanner PlannerFor(int chip) => new(_panel.Chips[chip], _chips[chip].LongestGapToBridge, wholeBytes: true);

    private void HoldBack(ChipIOException fault)
    {
        _hasFailed[fault.Chip] = true;
        _firstFault ??= fault;
    }
}
