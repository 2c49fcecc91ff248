using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads the keys of <c>bus</c> that say how a frame is made up.</summary>
internal static class FramingReader
{
    private const int MaxAddressBits = 8;
    private const int MaxIdBits = 8;
    private const int MaxCommandBits = 32;
    private const int MaxCommandBytes = BitPattern.MaxLength / 8;
    private const int MaxDummyBytes = 4;

    /// <summary>The usual command after an ID: a byte, and one bit that is ignored.</summary>
    private const int UsualCommandBits = 9;

    public static string[] IdKeys { get; } = ["ids", "addressBits", "commandBits"];

    public static string[] ByteKeys { get; } = ["pointers", "commandBytes", "dummyBytes"];

    public static IdFramingModel? ReadIds(DefinitionObject bus)
    {
        DefinitionObject? ids = bus.Require("ids", "{ \"command\": \"…\", \"write\": \"…\" }")?.Object("command", "write", "read");
        BitPattern? command = ids?.Require("command", "\"001\"")?.FixedCode(MaxIdBits);
        BitPattern? write = ids?.Require("write", "\"010\"")?.FixedCode(MaxIdBits);
        BitPattern? read = ids?["read"]?.FixedCode(MaxIdBits);
        int? addressBits = bus.Require("addressBits", "8")?.Number(1, MaxAddressBits);
        int commandBits = bus["commandBits"]?.Number(8, MaxCommandBits) ?? UsualCommandBits;
        return command is null || write is null || addressBits is null
            ? null
            : new IdFramingModel(command, write, read, addressBits.Value, commandBits);
    }

    public static ByteFramingModel? ReadBytes(DefinitionObject bus)
    {
        int[] lengths = ReadCommandLengths(bus.Require("commandBytes", "1"));
        int dummyBytes = bus["dummyBytes"]?.Number(0, MaxDummyBytes) ?? 0;
        (BitPattern? write, BitPattern? read) = ReadPointers(bus.Require("pointers", "{ \"write\": \"01aa-aaaa\" }")?.Object("write", "read"));
        return write is null || lengths.Length == 0 ? null : new ByteFramingModel(write, read, [.. lengths], dummyBytes);
    }

    /// <summary>Reads the keys <c>write</c> and <c>read</c> of a RAM.</summary>
    public static (BitPattern? Write, BitPattern? Read) ReadPointers(DefinitionObject? pointers)
    {
        BitPattern? write = ReadPointer(pointers?.Require("write", "\"01aa-aaaa\""));
        BitPattern? read = ReadPointer(pointers?["read"]);
        if (write is not null && read is not null && read.AddressBits != write.AddressBits)
        {
            Codes.Refuse(
                pointers!["read"]!,
                $"The read pointer has {read.AddressBits} address bits, and the write pointer {write.AddressBits}. "
                    + "Give both the same number.");
        }

        return (write, read);
    }

    private static int[] ReadCommandLengths(DefinitionValue? value)
    {
        if (value?.Node is ListNode { Items.Count: 0 })
        {
            return value.Expected<int[]>("one length or a list of lengths") ?? [];
        }

        IEnumerable<int?> counts = (value?.OneOrMore(MaxCommandBytes) ?? []).Select(item => item.Number(1, MaxCommandBytes));
        return [.. counts.OfType<int>().Distinct().OrderBy(bytes => bytes).Select(bytes => bytes * 8)];
    }

    private static BitPattern? ReadPointer(DefinitionValue? value)
    {
        if (value?.ByteCode() is not BitPattern pointer)
        {
            return null;
        }

        return pointer.Letters == "a" && pointer.AddressBits <= MaxAddressBits && pointer.MaskOf("a") == BitPattern.Ones(pointer.AddressBits)
            ? pointer
            : Codes.Refuse(
                value,
                $"The pointer \"{pointer}\" must end in the RAM address, as 1 to {MaxAddressBits} letters a, and have no other letter.");
    }
}
