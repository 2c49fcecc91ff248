// The two definitions beside this file, in attributes as they were released. Never change this file.
using ChipSdk;

namespace Frozen;

[Chip(Display = DisplayTechnology.Vfd, StartUp = ["Pins(0xFFFFFFF, 0)"], SlavesFirst = true)]
[SpiChip(
    BitOrder = BitOrder.LsbFirst, SeparateDataOut = true, CommandBytes = [1, 8], WritePointer = "110a-aaaa", ReadPointer = "111a-aaaa", DummyBytes = 1,
    WritePulse = "400ns", MaxWritePulse = "900ms", ReadPulse = "500ns", DataSetup = "40ns", DataHold = "50ns",
    SelectSetup = "60ns", SelectHold = "70ns", SelectHigh = "80ns", ByteGap = "900ns", ReadPause = "1us", PowerOnDelay = "2us")]
[Ram(WordBits = 8, Mirrored = true, Before = ["Access(false)"])]
[RamMode(12, 4, FirstRow = 2, FirstAddress = 1, Order = RamOrder.ByCom, Setup = "Scan(Four); Depth(false)")]
[RamMode(6, 4, PixelBits = 2, Setup = "Scan(Four); Depth(true)")]
[Command("Restart", "0000-0000", Role = Role.Reset, Wait = "30us")]
[Command("Scan", "0001-gX0g"), Field("Scan", "g", "grids"), FieldValue("Scan", "g", "Two", "01"), FieldValue("Scan", "g", "Four", "1X")]
[Command("Depth", "0010-000d"), Field("Depth", "d", "levels")]
[Command("Access", "0100-0f00"), Field("Access", "f", "fixedAddress")]
[Command("Show", "1000-dXpp")]
[Field("Show", "d", "on", Role = Role.DisplayOn)]
[Field("Show", "p", "width", Role = Role.Brightness, Steps = [1, 2, 12, 16])]
[Command("Pins", "1001-0000 hhhh-hhhh hhhh-hhhh hhhh-hhhh XXXX-hhhh llll-llll llll-llll llll-llll"), Field("Pins", "h", "high"), Field("Pins", "l", "low")]
[Register("Keys", "0100-0010", Kind = RegisterKind.Keys, Bytes = 2, Lines = 4, KeysPerLine = 3, FirstLine = 1, FirstKey = 0, KeyBits = [2, 1, 0], ClearsOnRead = false)]
public partial class FrozenSpi;

[Chip(Display = DisplayTechnology.Lcd)]
[I2cChip("0x40", CommandBytes = [1], WritePointer = "0000-aaaa", ReadPointer = "0000-aaaa", DummyBytes = 2)]
[Ram(WordBits = 8, Order = RamOrder.ByCom, SkipsGaps = true)]
[RamMode(3, 2, PixelBits = 5, Stride = 64)]
[Command("Page", "1000-000p"), Field("Page", "p", "number", To = 1)]
[Command("Pump", "1001-00sr"), Field("Pump", "s", "strong"), Field("Pump", "r", "running")]
[Command("On", "1010-0001", Role = Role.DisplayOn, Needs = ["Pump(running: true)"])]
[Command("Voltage", "1011-0vvv", Role = Role.Contrast), Field("Voltage", "v", "level", From = 8, To = 1)]
[Command("Quiet", "1100-0000", Role = Role.ToneOff)]
[Command("Low", "1100-0001", Role = Role.ToneOn | Role.Tone2kHz)]
[Command("High", "1100-0010", Role = Role.ToneOn | Role.Tone4kHz)]
[Command("NoSignal", "1101-0000", Role = Role.KeyInterruptOff)]
[Command("Falling", "1101-0001", Role = Role.KeyInterruptOn | Role.KeyInterruptLow)]
[Command("Rising", "1101-0010", Role = Role.KeyInterruptOn | Role.KeyInterruptHigh)]
[ChipMemory("Effects", "0001-0aaa", Read = "0001-1aaa", Words = 5, Fill = 129, Before = ["Page(1)"], Summary = "An effect for each pin.", Word = "1dkd-fkss")]
[Field("Effects", "d", "delay", From = 4, To = 1)]
[Field("Effects", "k", "kind"), FieldValue("Effects", "k", "Steady", "0X"), FieldValue("Effects", "k", "Flash", "11")]
[Field("Effects", "f", "fast")]
[Field("Effects", "s", "size", Steps = [9, 5, 2])]
[ChipMemory("Shadow", "0010-aaaa")]
public partial class FrozenGaps;
