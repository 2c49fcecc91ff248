using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The work behind a generated chip's methods for its further RAMs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ChipMemories
{
    /// <summary>Writes the RAM at <paramref name="index"/> in <see cref="ChipDescription.Memories"/>.</summary>
    public static void Write(ChipLink link, int index, int address, ReadOnlySpan<byte> words)
    {
        ChipChannel channel = link.Channel;
        MemoryDescription memory = channel.Chip.Memories[index];
        RamRange.CheckInMemory(channel.Chip, memory, address, words);
        if (!words.IsEmpty)
        {
            SerialFrame frame = ByteFraming.Encode(memory.WritePointer.With(address), words, stackalloc byte[Framing.OverheadBytes + words.Length]);
            lock (channel.Gate)
            {
                channel.Send(memory.Before.AsSpan());
                channel.Transfer(frame, Operation.WriteMemory);
            }
        }
    }

    /// <summary>Reads the RAM at <paramref name="index"/> in <see cref="ChipDescription.Memories"/>.</summary>
    public static void Read(ChipLink link, int index, int address, Span<byte> words)
    {
        ChipChannel channel = link.Channel;
        MemoryDescription memory = channel.Chip.Memories[index];
        CodePattern pointer = memory.ReadPointer ?? throw new InvalidOperationException($"{channel.Chip.Name}'s {memory.Name} RAM cannot be read.");
        RamRange.CheckInMemory(channel.Chip, memory, address, words);
        if (!words.IsEmpty)
        {
            channel.AskWithCode(memory.Before.AsSpan(), pointer.With(address), words, Operation.ReadMemory);
        }
    }
}
