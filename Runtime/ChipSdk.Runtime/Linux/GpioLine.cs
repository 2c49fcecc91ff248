using System.Device.Gpio;
using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>One pin of a <see cref="LineGroup"/>, as it was last set.</summary>
internal sealed class GpioLine(LineGroup group, int pin, int index)
{
    public LineGroup Group => group;

    public int Pin => pin;

    /// <summary>The pin's bit in the group's values.</summary>
    public ulong Mask { get; } = 1UL << index;

    public bool IsOpen { get; set; }

    /// <summary>The direction and the pull.</summary>
    public LineFlags Flags { get; set; }

    public bool IsOutput => Flags == LineFlags.Output;

    /// <summary>The level that the pin has whenever it is an output.</summary>
    public bool IsHigh { get; set; }

    /// <summary>Whether the kernel reports the pin's edges whenever it is an input.</summary>
    public bool IsWatched { get; set; }

    /// <summary>The array is replaced and never changed, so that the watching thread needs no lock.</summary>
    public (PinEventTypes Edges, PinChangeEventHandler Callback)[] Listeners { get; set; } = [];

    public static LineFlags FlagsOf(PinMode mode) => mode switch
    {
        PinMode.Output => LineFlags.Output,
        PinMode.Input => LineFlags.Input | LineFlags.NoPull,
        PinMode.InputPullUp => LineFlags.Input | LineFlags.PullUp,
        PinMode.InputPullDown => LineFlags.Input | LineFlags.PullDown,
        _ => LineFlags.None,
    };
}
