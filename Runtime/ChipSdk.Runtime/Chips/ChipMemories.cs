namespace ChipSdk;

internal static class ChipMemories
{
    public static void Write(ChipLink link, int index, int address, ReadOnlySpan<byte> words) => link.WriteMemory(index, address, words);
}
