using System.Collections.Immutable;
using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>What a virtual chip lets the host read besides its RAM.</summary>
internal sealed class ChipRegisters(ImmutableArray<RegisterDescription> registers)
{
    private readonly Dictionary<RegisterDescription, byte[]> _contents = registers.ToDictionary(register => register, register => new byte[register.Bytes]);

    public RegisterDescription? Keys { get; } = registers.FirstOrDefault(register => register.Kind == RegisterKind.Keys);

    public Span<byte> ContentsOf(RegisterDescription register) => _contents[register];

    public void PressKey(RegisterDescription keys, int line, int key)
    {
        int bytesPerLine = keys.Bytes / keys.Lines;
        _contents[keys][(line * bytesPerLine) + ((key - 1) / 8)] |= (byte)(1 << ((key - 1) % 8));
    }

    /// <summary>Returns one byte. Reading the last byte of the keys forgets the presses.</summary>
    public byte Read(RegisterDescription register, int offset)
    {
        if (register.Kind == RegisterKind.Flag && Keys is not null)
        {
            return ContentsOf(Keys).ContainsAnyExcept((byte)0) ? byte.MaxValue : (byte)0;
        }

        byte value = _contents[register][offset];
        if (register == Keys && offset == register.Bytes - 1)
        {
            ForgetKeys();
        }

        return value;
    }

    public void ForgetKeys()
    {
        if (Keys is not null)
        {
            ContentsOf(Keys).Clear();
        }
    }
}
