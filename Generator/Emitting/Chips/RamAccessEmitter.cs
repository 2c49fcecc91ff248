using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes the methods that write and read a chip's display RAM.</summary>
internal static class RamAccessEmitter
{
    public static void Write(CodeWriter code, ChipModel chip)
    {
        string address = $"[{Services}.ValidRangeAttribute(0, {chip.Words - 1})] int address";
        WriteDocs(code, chip, "Writes display RAM.", DescribeFrame(chip, isRead: false));
        code.Line($"public void Write({address}, {ReadOnlyBytes} words) =>");
        code.Line("    _link.Write(address, words);");
        if (!chip.Bus.CanRead)
        {
            return;
        }

        WriteDocs(
            code,
            chip,
            chip.Bus.Framing.HasPointers ? "Reads display RAM." : "Reads display RAM. The bus needs an RD pin.",
            DescribeFrame(chip, isRead: true));
        code.Line($"public void Read({address}, {Bytes} words) =>");
        code.Line("    _link.Read(address, words);");
        if (!chip.Bus.Framing.HasPointers)
        {
            const string Summary = "Changes some bits of display RAM and keeps the others. The bus needs an RD pin.";
            WriteDocs(code, chip, Summary, "One frame, like a write, in which each word is read and then written.", hasMask: true);
            code.Line($"public void ReadModifyWrite({address}, {ReadOnlyBytes} mask, {ReadOnlyBytes} words) =>");
            code.Line("    _link.ReadModifyWrite(address, mask, words);");
        }
    }

    private static string DescribeFrame(ChipModel chip, bool isRead)
    {
        bool startsAtTheTop = chip.MsbFirst != chip.Bus.Wires is SelectWiresModel { LsbFirst: true };
        string words = startsAtTheTop ? $"each word from D{chip.WordBits - 1} to D0" : $"each word from D0 to D{chip.WordBits - 1}";
        FramingModel framing = chip.Bus.Framing;
        string opening = framing.HasPointers
            ? $"Pointer <c>{(isRead ? framing.Read : framing.Write)}</c>"
            : $"Id <c>{(isRead ? framing.Read : framing.Write)}</c>, the address in {framing.AddressBits} bits";
        string before = chip.BeforeRam.Count == 0 ? "" : $"Sends <c>{string.Join("; ", chip.BeforeRam)}</c> first. ";
        return $"{before}{opening}, then {words}.";
    }

    private static void WriteDocs(CodeWriter code, ChipModel chip, string summary, string frame, bool hasMask = false)
    {
        code.Line();
        code.Doc("summary", summary);
        code.Doc("remarks", frame);
        code.Param("address", $"The address of the first word, from 0 to 0x{chip.Words - 1:X2}.");
        if (hasMask)
        {
            code.Param("mask", "For each word, the bits to take from <paramref name=\"words\"/>.");
        }

        code.Param("words", $"One {chip.WordBits}-bit word in each byte, with D0 in bit 0.");
    }
}
