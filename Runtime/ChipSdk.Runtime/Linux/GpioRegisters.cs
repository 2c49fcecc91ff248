namespace ChipSdk.Linux;

/// <summary>
/// The registers that move and read GPIO 0 to 31 on a Raspberry Pi 4 or earlier. A write touches only the pins whose bits are 1,
/// so it needs no lock against other threads and programs.
/// </summary>
internal sealed unsafe class GpioRegisters(IKernel kernel, nint page) : IDisposable
{
    public const string Device = "/dev/gpiomem";
    public const int PinCount = 32;

    private const int SetOffset = 0x1C;
    private const int ClearOffset = 0x28;
    private const int LevelOffset = 0x34;

    /// <summary>A bit for each pin, as of the last <see cref="ReadLevels"/>.</summary>
    public uint Levels { get; private set; }

    /// <summary>A Pi 5's registers are of another kind.</summary>
    public static bool Suit(GpioChip chip) => chip.Label is "pinctrl-bcm2835" or "pinctrl-bcm2711";

    /// <summary>Returns null if the chip has no such registers, or they cannot be reached.</summary>
    public static GpioRegisters? TryMap(GpioChip chip)
    {
        int file = Suit(chip) ? chip.Kernel.Open(Device) : -1;
        if (file < 0)
        {
            return null;
        }

        nint page = chip.Kernel.MapPage(file);
        chip.Kernel.Close(file);
        return page == 0 ? null : new GpioRegisters(chip.Kernel, page);
    }

    public void Write(uint clear, uint set)
    {
        if (clear != 0)
        {
            Volatile.Write(ref *(uint*)(page + ClearOffset), clear);
        }

        if (set != 0)
        {
            Volatile.Write(ref *(uint*)(page + SetOffset), set);
        }
    }

    /// <summary>Earlier writes have landed when this returns. If the value were dropped, the processor would not wait for it.</summary>
    public void ReadLevels() => Levels = Volatile.Read(ref *(uint*)(page + LevelOffset));

    public void Dispose() => kernel.UnmapPage(page);
}
