using System.Collections.Immutable;

namespace ChipSdk.Simulation;

/// <summary>What a virtual chip lets the host read besides its RAM.</summary>
internal sealed class ChipRegisters
{
    private readonly Dictionary<RegisterDescription, byte[]> _contents;

    // The keys that the next read shows, and those that every read shows.
    private readonly byte[] _pressed;
    private readonly byte[] _held;
    private readonly byte[] _lostToInterrupt;

    public ChipRegisters(ImmutableArray<RegisterDescription> registers)
    {
        _contents = registers.ToDictionary(register => register, register => new byte[register.Bytes]);
        Keys = registers.FirstOrDefault(register => register.Kind == RegisterKind.Keys);
        _pressed = Keys is { ClearsOnRead: true } ? _contents[Keys] : new byte[Keys?.Bytes ?? 0];
        _held = new byte[_pressed.Length];
        _lostToInterrupt = new byte[_pressed.Length];
        if (Keys?.InterruptKey is int key && key >= Keys.FirstKey && key < Keys.FirstKey + Keys.KeysPerLine)
        {
            foreach (int bit in Enumerable.Range(Keys.FirstLine, Keys.Lines).Select(line => Keys.BitOfKey(line, key)))
            {
                _lostToInterrupt[bit / 8] |= MaskOf(bit);
            }
        }
    }

    public RegisterDescription? Keys { get; }

    /// <summary>Whether the pin of one key input is the interrupt output, so that its keys are not seen.</summary>
    public bool IsInterruptOn { get; set; }

    public bool HasKeyToTell
    {
        get
        {
            int seen = 0;
            for (int offset = 0; offset < _pressed.Length; offset++)
            {
                seen |= KeysSeen(offset);
            }

            return seen != 0;
        }
    }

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
        return register == Keys ? (byte)(Keys.ClearsOnRead ? KeysSeen(offset) : value | KeysSeen(offset)) : value;
    }

    /// <summary>Forgets the presses. A key that is held stays down.</summary>
    public void ForgetKeys() => Array.Clear(_pressed);

    private static byte MaskOf(int bit) => (byte)(1 << (bit % 8));

    private int KeysSeen(int offset) => (_pressed[offset] | _held[offset]) & ~(IsInterruptOn ? _lostToInterrupt[offset] : 0);
}
