using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace ChipSdk.EmulatedPi;

/// <summary>Makes the system calls of a clock with nothing around them. The numbers and offsets are those of linux/gpio.h.</summary>
internal sealed unsafe partial class BareLines : IDisposable
{
    private const uint RequestLines = 0xC250B407, GetValues = 0xC010B40E, SetValues = 0xC010B40F;
    private const int Output = 8;

    private readonly SafeFileHandle _lines;

    public BareLines(int clock, int data)
    {
        using SafeFileHandle chip = File.OpenHandle("/dev/gpiochip0");
        int* request = stackalloc int[592 / 4];
        (request[0], request[1], request[288 / 4], request[560 / 4]) = (clock, data, Output, 2);
        Call((int)chip.DangerousGetHandle(), RequestLines, request);
        _lines = new SafeFileHandle(request[588 / 4], ownsHandle: true);
    }

    /// <summary>As with noise, the data changes at every other clock.</summary>
    public void Clock(int clocks)
    {
        int file = (int)_lines.DangerousGetHandle();
        ulong* values = stackalloc ulong[2];
        for (uint edge = 0; edge < 2 * clocks; edge++)
        {
            (values[0], values[1]) = (edge % 2, edge % 4 == 0 ? 3u : 1u);
            Call(file, SetValues, values);
            values[1] = 1;
            Call(file, GetValues, values);
        }
    }

    public void Dispose() => _lines.Dispose();

    private static void Call(int file, uint request, void* argument)
    {
        if (Ioctl(file, request, argument) < 0)
        {
            throw new IOException($"The kernel refused call {request:X8}.");
        }
    }

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Ioctl(int file, nuint request, void* argument);
}
