using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>An open <c>/dev/gpiochip</c> device. Opening one moves no pin.</summary>
internal sealed class GpioChip(IKernel kernel, string path, int file, ChipInfo info, bool isHeader) : IDisposable
{
    public IKernel Kernel => kernel;

    public string Path => path;

    public int File => file;

    /// <summary>The kernel's name for the chip, such as <c>gpiochip0</c>. The number can change with the kernel.</summary>
    public string Name { get; } = info.Name.ToString();

    /// <summary>The name of the chip's driver or hardware, which stays the same.</summary>
    public string Label { get; } = info.Label.ToString();

    public int Lines { get; } = info.Lines;

    /// <summary>A chip that the user named has all its lines; one that was found as the header has only the header's.</summary>
    public int PinCount => isHeader ? Header.PinCount : Lines;

    /// <exception cref="ArgumentException">There is no such pin.</exception>
    /// <exception cref="IOException">Taking the pin would end a port.</exception>
    public void Check(int pin)
    {
        if (isHeader)
        {
            Header.Check(kernel, pin);
        }
        else if (pin < 0 || pin >= Lines)
        {
            throw Argument.NotAllowed(pin, $"a GPIO number of {Label}, from 0 to {Lines - 1}");
        }
    }

    /// <exception cref="IOException">The kernel is too old, or the chip has gone.</exception>
    public LineInfo Inspect(int pin)
    {
        var line = new LineInfo { Offset = pin };
        int result = kernel.Call(file, GetLineInfo, ref line);
        return result switch
        {
            >= 0 => line,
            Errno.Invalid => throw new IOException("This kernel lacks version 2 of the GPIO character device. Update to Linux 5.10 or later."),
            _ => throw new IOException($"{path} does not answer: {Errno.Describe(result)}."),
        };
    }

    public void Dispose() => kernel.Close(file);

    public override string ToString() => $"{path} ({Label}, {Lines} pins)";
}
