// The routines of Holtek's application note (command, write, read, fill and text) on a bare HT1632C, with no panel.
// With 32 ROWs and 8 COMs, ROW r is the words at addresses 2r (COM 0 to 3) and 2r + 1 (COM 4 to 7).
using ChipSdk;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using Command = ChipSdk.Chips.Ht1632C.Command;

const int RamWords = 64;

// On real pins, the bus is new GpioBus(HostGpio.Open(), wr: 22, data: 17, ChipSelect.Pins(5), rd: 27).
using var hardware = new VirtualHardware([Ht1632C.Description]);
var bare = new Ht1632C(hardware.Bus);

Func<Ht1632C, string>[] routines = [Start, Write, Read, Fill, Text];
foreach (Func<Ht1632C, string> routine in routines)
{
    Console.WriteLine(routine(bare));
    Console.Write(hardware.Picture);
}

static string Start(Ht1632C chip)
{
    chip.Send([Command.SysDis, Command.ComOption(ComDrive.NMos, Ht1632C.Coms.Eight), Command.RcMasterMode, Command.SysEn]);

    // RAM holds junk at power-on, so it is cleared before the LEDs come on.
    FillWith(chip, 0b0000);
    chip.Send([Command.PwmDuty(8), Command.LedOn]);
    return "Command: the chip is started, and dark.";
}

static string Write(Ht1632C chip)
{
    chip.Write(0x10, [0b0001, 0b1111, 0b0011, 0b1100]);
    return "Write: 1 F 3 C, from address 0x10.";
}

static string Read(Ht1632C chip)
{
    byte[] words = new byte[4];
    chip.Read(0x10, words);
    chip.Write(0x28, words);
    return $"Read: {string.Join(' ', words.Select(word => $"{word:X}"))}, copied to address 0x28.";
}

static string Fill(Ht1632C chip)
{
    FillWith(chip, 0b0101);
    return "Fill: 5 in every word.";
}

static string Text(Ht1632C chip)
{
    var frame = new Frame(32, 8);
    frame.DrawText(16, 0, "Holtek", alignment: TextAlignment.Center);

    // Each of the frame's bytes is a column, with the top pixel in bit 0.
    Span<byte> words = stackalloc byte[RamWords];
    for (int row = 0; row < frame.Width; row++)
    {
        words[2 * row] = (byte)(frame.Bytes[row] & 0x0F);
        words[(2 * row) + 1] = (byte)(frame.Bytes[row] >> 4);
    }

    chip.Write(0, words);
    return "Text: a frame's columns, as words.";
}

static void FillWith(Ht1632C chip, byte word)
{
    Span<byte> words = stackalloc byte[RamWords];
    words.Fill(word);
    chip.Write(0, words);
}
