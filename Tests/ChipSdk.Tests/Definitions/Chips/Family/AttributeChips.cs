namespace ChipSdk.Tests.Definitions.Chips.Family;

/// <summary>Serial, with 256 words of 8 bits that start with D0, in COM order.</summary>
[SerialChip(addressBits: 8, CommandId = "11", WriteId = "01", ReadId = "001", CommandBits = 8, WritePulse = "100ns")]
[Ram(WordBits = 8, BitOrder = BitOrder.LsbFirst, Order = RamOrder.ByCom, Wraps = true)]
[RamMode(rows: 64, coms: 32)]
[Command("On", "0000-0001", Role = Role.DisplayOn)]
[Command("Off", "0000-0000", Role = Role.DisplayOff)]
internal sealed partial class WideLed;

/// <summary>On I2C, with 4-bit words that start with D3, the first in the low half of a byte.</summary>
[I2cChip("0x20", CommandBytes = [1, 3], WritePointer = "000a-aaaa")]
[Ram(WordBits = 4, BitOrder = BitOrder.MsbFirst, WordOrder = WordOrder.LowFirst)]
[RamMode(rows: 32, coms: 2)]
[Command("Show", "1000-000d")]
[Field("Show", "d", "on", Role = Role.DisplayOn)]
[Command("Offset", "1100-0000 XXXX-XXnn nnnn-nnnn")]
[Field("Offset", "n", "steps", From = -512)]
internal sealed partial class NibbleLcd;
