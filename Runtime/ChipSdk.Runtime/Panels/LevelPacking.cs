using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ChipSdk.CompilerServices;

/// <summary>
/// The moves that the generated <c>Pack</c> of a grey or full-colour panel is made of.
/// An LED takes the top bits of its frame byte, and always lies within one RAM byte.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LevelPacking
{
    /// <summary>
    /// Fills 16 RAM bytes from 16 frame bytes at once. For each RAM byte, <paramref name="order"/> has the index of its frame byte,
    /// or -1 to leave it alone. That byte moves right by <paramref name="shift"/>, and replaces the bits under <paramref name="mask"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(ReadOnlySpan<byte> frame, int from, Span<byte> ram, int to, int shift, byte mask, ReadOnlySpan<sbyte> order)
    {
        var indexes = Vector128.Create(order);
        Vector128<byte> picked = Vector128.ShuffleNative(Vector128.Create(frame[from..]), indexes.AsByte());

        // Processors shift no single bytes. The bits that stray in from the next byte fall outside the mask.
        Vector128<byte> levels = (picked.AsUInt16() >>> shift).AsByte();
        Vector128<byte> replaced = Vector128.AndNot(Vector128.Create(mask), Vector128.IsNegative(indexes).AsByte());
        Vector128.ConditionalSelect(replaced, levels, Vector128.Create<byte>(ram[to..])).CopyTo(ram[to..]);
    }

    /// <summary>Moves one of <see cref="PanelDescription.Blocks"/>, LED by LED, into the RAM of its chip.</summary>
    public static void Block(PanelDescription panel, int index, ReadOnlySpan<byte> frame, Span<byte> chipRam)
    {
        PixelBlock block = panel.Blocks[index];
        var bytes = new FrameBytes(panel, block);
        int full = (1 << block.PixelBits) - 1;
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                int from = bytes.IndexOf(x, y);
                int value = bytes.Count == 1 ? frame[from] : Math.Max(frame[from], Math.Max(frame[from + 1], frame[from + 2]));
                int bit = block.BitAt(x, y).Bit;
                ref byte target = ref chipRam[bit >> 3];
                target = (byte)((target & ~(full << (bit & 7))) | (value >> (8 - block.PixelBits) << (bit & 7)));
            }
        }
    }

    internal static int BytesOfAPixel(PanelDescription panel) => panel.Format == FrameFormat.Rgb ? 3 : 1;

    internal static void UnpackBlock(PanelDescription panel, PixelBlock block, ReadOnlySpan<byte> chipRam, Span<byte> frame)
    {
        var bytes = new FrameBytes(panel, block);
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                frame.Slice(bytes.IndexOf(x, y), bytes.Count).Fill(ValueAt(chipRam, block.BitAt(x, y).Bit, block.PixelBits));
            }
        }
    }

    /// <summary>Reads an LED's level, and repeats its bits downwards to fill a byte, so that the highest level is 255.</summary>
    private static byte ValueAt(ReadOnlySpan<byte> chipRam, int bit, int bits)
    {
        int value = (byte)(chipRam[bit >> 3] >> (bit & 7) << (8 - bits));
        for (int filled = bits; filled < 8; filled *= 2)
        {
            value |= value >> filled;
        }

        return (byte)value;
    }

    /// <summary>Where a block's LEDs are in the frame's bytes.</summary>
    private readonly struct FrameBytes(PanelDescription panel, PixelBlock block)
    {
        private readonly int _width = panel.Width;
        private readonly int _pixelBytes = BytesOfAPixel(panel);
        private readonly int _offset = panel.Format == FrameFormat.Rgb && block.Channel != LedChannel.None ? block.Channel - LedChannel.Red : 0;

        /// <summary>How many bytes stand for one LED: all of its pixel's, if it has no channel.</summary>
        public int Count { get; } = block.Channel == LedChannel.None ? BytesOfAPixel(panel) : 1;

        public int IndexOf(int x, int y) => (((y * _width) + x) * _pixelBytes) + _offset;
    }
}
