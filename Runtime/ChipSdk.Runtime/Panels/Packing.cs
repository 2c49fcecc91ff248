using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ChipSdk.CompilerServices;

/// <summary>
/// The moves that a generated <c>Pack</c> is made of. A frame byte is a column of eight pixels with the top one in bit 0;
/// <c>from</c> is the index of a frame byte, and <c>to</c> and <c>step</c> count RAM bytes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Packing
{
    /// <summary>Throws unless both spans have the panel's sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckSizes(ReadOnlySpan<byte> frame, int frameBytes, ReadOnlySpan<byte> ram, int ramBytes)
    {
        if (frame.Length != frameBytes || ram.Length != ramBytes)
        {
            throw WrongSize(frame.Length, frameBytes, ram.Length, ramBytes);
        }
    }

    /// <summary>Copies columns that are RAM bytes as they stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyColumns(ReadOnlySpan<byte> frame, int from, Span<byte> ram, int to, int count) =>
        frame.Slice(from, count).CopyTo(ram[to..]);

    /// <summary>Moves an 8 × 8 block whose columns are RAM bytes, with the top pixel in bit 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Columns(ReadOnlySpan<byte> frame, int from, Span<byte> ram, int to, int step) =>
        Store(Load(frame, from), ram, to, step);

    /// <summary>Moves an 8 × 8 block whose columns are RAM bytes, with the bottom pixel in bit 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FlippedColumns(ReadOnlySpan<byte> frame, int from, Span<byte> ram, int to, int step) =>
        Store(WireOrder.ReverseBitsOfEachByte(Load(frame, from)), ram, to, step);

    /// <summary>Moves an 8 × 8 block whose rows are RAM bytes, with the left pixel in bit 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows(ReadOnlySpan<byte> frame, int from, Span<byte> ram, int to, int step) =>
        Store(Transpose(Load(frame, from)), ram, to, step);

    /// <summary>Moves an 8 × 8 block whose rows are RAM bytes, with the right pixel in bit 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FlippedRows(ReadOnlySpan<byte> frame, int from, Span<byte> ram, int to, int step) =>
        Store(Transpose(BinaryPrimitives.ReverseEndianness(Load(frame, from))), ram, to, step);

    /// <summary>Moves a rectangle that is off the byte grid, pixel by pixel. Here <c>to</c> and the steps count RAM bits.</summary>
    public static void Pixels(ReadOnlySpan<byte> plane, int frameWidth, int x, int y, int width, int height, Span<byte> ram, int to, int stepX, int stepY)
    {
        for (int down = 0; down < height; down++)
        {
            ReadOnlySpan<byte> columns = plane.Slice(((y + down) / 8 * frameWidth) + x, width);
            int bit = to + (down * stepY);
            foreach (byte column in columns)
            {
                SetBit(ref ram[bit >> 3], bit & 7, (column >> ((y + down) & 7)) & 1);
                bit += stepX;
            }
        }
    }

    /// <summary>Turns a panel's RAM back into frame bytes.</summary>
    public static void Unpack(PanelDescription panel, ReadOnlySpan<byte> ram, Span<byte> frame)
    {
        Span<int> chipStarts = stackalloc int[panel.Chips.Length + 1];
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            chipStarts[chip + 1] = chipStarts[chip] + panel.Chips[chip].RamBytes;
        }

        int planeSize = panel.Width * ((panel.Height + 7) / 8);
        int frameBytes = panel.Format switch
        {
            FrameFormat.OneColor => planeSize,
            FrameFormat.TwoColor => 2 * planeSize,
            _ => panel.Width * panel.Height * LevelPacking.BytesOfAPixel(panel),
        };
        CheckSizes(frame, frameBytes, ram, chipStarts[^1]);
        frame.Clear();
        if (panel.Format is FrameFormat.Gray or FrameFormat.Rgb)
        {
            foreach (PixelBlock block in panel.Blocks)
            {
                LevelPacking.UnpackBlock(panel, block, ram[chipStarts[block.First.Chip]..], frame);
            }

            return;
        }

        // A pixel with one LED is the same in both planes. So each plane takes the other colour first, and then its own.
        for (int plane = 0; plane < (panel.IsTwoColor ? 2 : 1); plane++)
        {
            foreach (bool ownColor in (ReadOnlySpan<bool>)[false, true])
            {
                foreach (PixelBlock block in panel.Blocks)
                {
                    if ((block.Channel == LedChannel.Green) == (plane == 1) == ownColor)
                    {
                        UnpackBlock(block, ram[chipStarts[block.First.Chip]..], frame[(plane * planeSize)..], panel.Width);
                    }
                }
            }
        }
    }

    private static void UnpackBlock(PixelBlock block, ReadOnlySpan<byte> chipRam, Span<byte> plane, int frameWidth)
    {
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                int bit = block.BitAt(x, y).Bit;
                SetBit(ref plane[(y / 8 * frameWidth) + x], y % 8, (chipRam[bit / 8] >> (bit % 8)) & 1);
            }
        }
    }

    private static void SetBit(ref byte target, int position, int value) =>
        target = (byte)((target & ~(1 << position)) | (value << position));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Load(ReadOnlySpan<byte> frame, int from) => BinaryPrimitives.ReadUInt64LittleEndian(frame[from..]);

    // The arguments are constants in generated code, so the JIT keeps one branch and drops the bounds checks.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ulong block, Span<byte> ram, int to, int step)
    {
        if (step == 1)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(ram[to..], block);
        }
        else if (step == -1)
        {
            BinaryPrimitives.WriteUInt64BigEndian(ram[(to - 7)..], block);
        }
        else
        {
            ram[to] = (byte)block;
            ram[to + step] = (byte)(block >> 8);
            ram[to + (2 * step)] = (byte)(block >> 16);
            ram[to + (3 * step)] = (byte)(block >> 24);
            ram[to + (4 * step)] = (byte)(block >> 32);
            ram[to + (5 * step)] = (byte)(block >> 40);
            ram[to + (6 * step)] = (byte)(block >> 48);
            ram[to + (7 * step)] = (byte)(block >> 56);
        }
    }

    /// <summary>Mirrors an 8 × 8 bit matrix on its diagonal, by swapping bits, then 2 × 2 blocks, then 4 × 4 blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Transpose(ulong block)
    {
        block = SwapBits(block, 0x00AA00AA00AA00AA, distance: 7);
        block = SwapBits(block, 0x0000CCCC0000CCCC, distance: 14);
        return SwapBits(block, 0x00000000F0F0F0F0, distance: 28);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SwapBits(ulong block, ulong lowerOfEachPair, int distance)
    {
        ulong differing = (block ^ (block >> distance)) & lowerOfEachPair;
        return block ^ differing ^ (differing << distance);
    }

    private static ArgumentException WrongSize(int frame, int frameBytes, int ram, int ramBytes) => frame != frameBytes
        ? new ArgumentException($"The frame has {frame} bytes, but this panel's has {frameBytes}.", nameof(frame))
        : new ArgumentException($"The RAM image has {ram} bytes, but this panel's has {ramBytes}.", nameof(ram));
}
