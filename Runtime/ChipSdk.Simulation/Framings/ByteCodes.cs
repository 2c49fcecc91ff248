namespace ChipSdk.Simulation;

/// <summary>Tells what the first bytes of a transfer are, on a chip that takes command bytes.</summary>
internal sealed class ByteCodes
{
    private readonly ChipDescription _chip;
    private readonly Pointer[] _pointers;
    private readonly CodePattern[] _patterns;

    public ByteCodes(ChipState chip, ByteBusDescription bus)
    {
        _chip = chip.Description;
        _pointers = [.. chip.Banks.SelectMany(bank => PointersOf(bank, bus))];
        _patterns =
        [
            .. _pointers.Select(pointer => pointer.Pattern),
            .. _chip.Registers.Select(register => register.Code),
            .. _chip.Commands.Select(command => command.Pattern),
        ];
    }

    public bool CanRead(RamBank bank) => bank.Memory is null ? _chip.Bus.CanRead : bank.Memory.ReadPointer is not null;

    /// <summary>Returns what a code points at; null if it is no pointer. Where RAMs share a pointer, the commands before it choose one.</summary>
    public (RamBank Bank, int Address, bool IsWrite)? FindPointer(CommandCode code)
    {
        Pointer? found = null;
        foreach (Pointer pointer in _pointers)
        {
            if (pointer.Pattern.Matches(code) && (found is null || (!IsOpen(found.Bank) && IsOpen(pointer.Bank))))
            {
                found = pointer;
            }
        }

        return found is null ? null : (found.Bank, (int)(code.Bits & ((1u << found.AddressBits) - 1)), found.IsWrite);
    }

    public RegisterDescription? FindRegister(CommandCode code)
    {
        foreach (RegisterDescription register in _chip.Registers)
        {
            if (register.Code.Matches(code))
            {
                return register;
            }
        }

        return null;
    }

    public bool StartsLongerCode(CommandCode code)
    {
        foreach (CodePattern pattern in _patterns)
        {
            int missing = pattern.Length - code.Length;
            if (missing > 0 && (code.Bits & (pattern.Mask >> missing)) == pattern.Bits >> missing)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsOpen(RamBank bank) => bank.Prerequisites.FindMissing() is null;

    private static IEnumerable<Pointer> PointersOf(RamBank bank, ByteBusDescription bus)
    {
        MemoryDescription? memory = bank.Memory;
        int addressBits = memory?.AddressBits ?? bus.AddressBits;
        yield return new Pointer(bank, memory?.WritePointer ?? bus.WritePointer, addressBits, IsWrite: true);
        if ((memory is null ? bus.ReadPointer : memory.ReadPointer) is CodePattern read)
        {
            yield return new Pointer(bank, read, addressBits, IsWrite: false);
        }
    }

    private sealed record Pointer(RamBank Bank, CodePattern Pattern, int AddressBits, bool IsWrite);
}
