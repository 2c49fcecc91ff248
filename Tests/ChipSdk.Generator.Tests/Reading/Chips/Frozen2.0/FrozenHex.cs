// FrozenHex.chip.json, in attributes as they were released. Never change this file.
using ChipSdk;

namespace Frozen;

[Chip(StartUp = ["Trim(0x1A)", "Rate(0x20)"])]
[SpiChip(CommandBytes = [2], WritePointer = "0x80 XXXX-aaaa")]
[Ram(WordBits = 8)]
[RamMode(4, 3, Stride = 8)]
[Command("On", "0x1001", Role = Role.DisplayOn)]
[Command("Trim", "0x20 XXXX-tttt"), Field("Trim", "t", "amount", From = 0x10, To = 0x1A)]
[Command("Rate", "0x30 XXXX-XXrr"), Field("Rate", "r", "hertz", Steps = [0x08, 0x20, 0x80])]
[ChipMemory("Allow", "0x81 XXXX-XXaa", Words = 3, Enables = RamOrder.ByCom)]
public partial class FrozenHex;
