using System.Buffers.Binary;

namespace ChipSdk;

/// <summary>Lays bits into bytes in wire order, from bit 7 of the first byte on.</summary>
internal ref struct BitWriter(Span<byte> bytes)
{
    private readonly Span<byte> _bytes = bytes;
    private ulong _pending;
    private int _pendingBits;
    private int _byteCount;

    /// <summary>How many more bits would fill the last byte.</summary>
    public readonly int SpareBits => -_pendingBits & 7;

    public void Write(CommandCode code) => Write((uint)code.Bits, code.Length);

    /// <summary>Writes up to 32 bits, highest first.</summary>
    public void Write(uint bits, int count)
    {
        _pending = (_pending << count) | bits;
        _pendingBits += count;
        if (_pendingBits >= 32)
        {
            _pendingBits -= 32;
            BinaryPrimitives.WriteUInt32BigEndian(_bytes[_byteCount..], (uint)(_pending >> _pendingBits));
            _byteCount += 4;
        }
    }

    /// <summary>Returns the frame, with zeros in the rest of its last byte.</summary>
    public readonly SerialFrame Finish()
    {
        int byteCount = _byteCount;
        ulong padded = _pending << SpareBits;
        for (int left = _pendingBits + SpareBits; left > 0; left -= 8)
        {
            _bytes[byteCount++] = (byte)(padded >> (left - 8));
        }

        return new SerialFrame(_bytes[..byteCount], (8 * _byteCount) + _pendingBits);
    }
}
