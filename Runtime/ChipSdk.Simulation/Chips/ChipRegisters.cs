using System.Collections.Immutable;

namespace ChipSdk.Simulation;

/// <summary>What a virtual chip lets the host read besides its RAM.</summary>
internal sealed class ChipRegisters
{
    private readonly Dictionary<RegisterDescription, byte[]> _contents;

    // The keys that the next read shows, and those that every read shows.
    private readonly byte[] _pressed;
    private readonly byte[] _held;

    public ChipRegisters(ImmutableArray<RegisterDescription> registers)
    {
        _contents = registers.ToDictionary(register => register, register => new byte[register.Bytes]);
        Keys = registers.FirstOrDefault(register => register.Kind == RegisterKind.Keys);
        _pressed = Keys is { ClearsOnRead: true } ? _contents[Keys] : new byte[Keys?.Bytes ?? 0];
        _held = new byte[_pressed.Length];
    }

    public RegisterDescription? Keys { get; }

    public bool HasKeyToTell => _pressed.AsSpan().ContainsAnyExcept((byte)0) || _held.AsSpan().ContainsAnyExcept((byte)0);

    public Span<byte> ContentsOf(RegisterDescription register) => _contents[register];

    public void PressKey(int bit) => _pressed[bit / 8] |= MaskOf(bit);

    public void HoldKey(int bit)
    {
        _held[bit / 8] |= MaskOf(bit);
        if (Keys is { ClearsOnRead: true })
        {
            PressKey(bit);
        }
    }

    public void ReleaseKey(int bit) => _held[bit / 8] &= (byte)~MaskOf(bit);

    public byte Peek(RegisterDescription register, int offset)
    {
        if (register.Kind == RegisterKind.Flag && Keys is not null)
        {
            return HasKeyToTell ? byte.MaxValue : (byte)0;
        }

        byte value = _contents[register][offset];
        return register == Keys ? (byte)(value | _pressed[offset] | _held[offset]) : value;
    }

    /// <summary>Forgets the presses. A key that is held stays down.</summary>
    public void ForgetKeys() => Array.Clear(_pressed);

    private static byte MaskOf(int bit) => (byte)(1 << (bit % 8));
}
