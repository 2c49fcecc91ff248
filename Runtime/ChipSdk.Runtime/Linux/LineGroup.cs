using System.Device.Gpio;
using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>Pins that the kernel lends out together, so that one system call can write them all.</summary>
internal sealed class LineGroup : IDisposable
{
    private readonly GpioChip _chip;
    private int _file;
    private EdgeWatcher? _watcher;

    public LineGroup(GpioChip chip, int[] pins)
    {
        _chip = chip;
        Lines = [.. pins.Select((pin, index) => new GpioLine(this, pin, index))];
    }

    public GpioLine[] Lines { get; }

    /// <summary>A bus holds this for a whole frame. Whoever holds it must not then ask for the driver's lock.</summary>
    public Lock Gate { get; } = new();

    /// <summary>False once any of the pins has been closed.</summary>
    public bool IsWhole { get; private set; } = true;

    /// <summary>They are unmapped when the lines go back to the kernel.</summary>
    public GpioRegisters? Registers { get; set; }

    /// <summary>Asks the kernel for the lines, as they are set. Returns its error, or 0.</summary>
    public int Request()
    {
        // gpioinfo and other programs' errors show this name.
        var request = new LineRequest { Consumer = Name.Of(AppDomain.CurrentDomain.FriendlyName), Config = CreateConfig(), LineCount = Lines.Length };
        for (int index = 0; index < Lines.Length; index++)
        {
            request.Offsets[index] = Lines[index].Pin;
        }

        int result = _chip.Kernel.Call(_chip.File, RequestLines, ref request);
        _file = request.File;
        return result;
    }

    /// <summary>Changes one line. If the kernel refuses, the line keeps its settings.</summary>
    public void Configure(GpioLine line, LineFlags flags, bool isWatched)
    {
        using Lock.Scope scope = Gate.EnterScope();
        (LineFlags Flags, bool IsWatched) before = (line.Flags, line.IsWatched);
        (line.Flags, line.IsWatched) = (flags, isWatched);
        LineConfig config = CreateConfig();
        int result = _chip.Kernel.Call(_file, SetConfig, ref config);
        if (result < 0)
        {
            (line.Flags, line.IsWatched) = before;
            throw Failure(line.Mask, isWatched && !before.IsWatched ? "watched for edges" : "put in that mode", result);
        }
    }

    /// <summary>Starts to pass edges to the lines' listeners, with <paramref name="sender"/> as their source.</summary>
    public void Watch(object sender) => _watcher ??= new EdgeWatcher(_chip.Kernel, _file, (pin, edge) => Announce(sender, pin, edge));

    public bool Read(GpioLine line)
    {
        var values = new LineValues { Mask = line.Mask };
        int result = _chip.Kernel.Call(_file, GetValues, ref values);
        return result < 0 ? throw Failure(line.Mask, "read", result) : (values.Bits & line.Mask) != 0;
    }

    public void Write(LineValues values)
    {
        int result = _chip.Kernel.Call(_file, SetValues, ref values);
        if (result < 0)
        {
            throw Failure(values.Mask, "written", result);
        }
    }

    public void Close(GpioLine line)
    {
        using Lock.Scope scope = Gate.EnterScope();
        IsWhole = false;
        line.IsOpen = false;
        line.Listeners = [];
    }

    public void Dispose()
    {
        using Lock.Scope scope = Gate.EnterScope();
        IsWhole = false;
        Registers?.Dispose();
        _watcher?.Dispose();
        _chip.Kernel.Close(_file);
        _file = -1;
    }

    private void Announce(object sender, int pin, PinEventTypes edge)
    {
        GpioLine line = Lines.First(line => line.Pin == pin);
        foreach ((PinEventTypes edges, PinChangeEventHandler callback) in line.Listeners)
        {
            if (edges.HasFlag(edge))
            {
                callback(sender, new PinValueChangedEventArgs(edge, pin));
            }
        }
    }

    /// <summary>The kernel takes the settings of all lines at once, with one entry for all lines that are set alike.</summary>
    private LineConfig CreateConfig()
    {
        var config = new LineConfig { SettingCount = 1 };
        ref Setting levels = ref config.Settings[0];
        levels.Id = OutputValuesSetting;
        foreach (GpioLine line in Lines)
        {
            levels.Mask |= line.Mask;
            levels.Value |= line.IsHigh ? line.Mask : 0;

            LineFlags flags = line.IsWatched && !line.IsOutput ? line.Flags | LineFlags.BothEdges : line.Flags;
            int entry = 1;
            while (entry < config.SettingCount && config.Settings[entry].Value != (ulong)flags)
            {
                entry++;
            }

            config.SettingCount = Math.Max(config.SettingCount, entry + 1);
            config.Settings[entry].Id = FlagsSetting;
            config.Settings[entry].Value = (ulong)flags;
            config.Settings[entry].Mask |= line.Mask;
        }

        return config;
    }

    private IOException Failure(ulong mask, string action, int result)
    {
        IEnumerable<int> pins = Lines.Where(line => (line.Mask & mask) != 0).Select(line => line.Pin);
        return new IOException($"GPIO {string.Join(" and ", pins)} of {_chip.Label} could not be {action}: {Errno.Describe(result)}.");
    }
}
