// The two definitions beside this file, in attributes as they were released. Never change this file.
using ChipSdk;

namespace Frozen;

[Chip(StartUp = ["Pins", "Pump(true, true)", "Trim(High)"], CascadeNeedsStandby = true)]
[SpiChip(CommandBytes = [1, 2], WritePointer = "0x80 XXXX-aaaa", WritePulse = "400ns", ResendAfter = "900ms")]
[Ram(WordBits = 8, NeedsOscillator = true)]
[RamMode(4, 3, Stride = 8, FirstAddress = 0x0A)]
[Command("Power", "0x10 XXXX-XXsd"), Field("Power", "s", "running", Role = Role.OscillatorOn), Field("Power", "d", "lit", Role = Role.DisplayOn)]
[Command("Lead", "0x11", Role = Role.Master)]
[Command("Follow", "0x1201", Role = Role.Slave)]
[Command("Pins", "0x20 rrrr-Xccc"), Field("Pins", "r", "rows", Enables = ChipPins.Rows), Field("Pins", "c", "coms", Enables = ChipPins.Coms)]
[Command("Pump", "0011-00ab"), Field("Pump", "a", "inside"), Field("Pump", "b", "running", Follows = "inside")]
[Command("Signal", "0100-000i"), Field("Signal", "i", "on", Role = Role.KeyInterruptOn)]
[Command("Trim", "0x50 tttt-tttt"), Field("Trim", "t", "amount"), FieldValue("Trim", "t", "Low", "0x01"), FieldValue("Trim", "t", "High", "0xA0")]
[Register("Keys", "0x60", Kind = RegisterKind.Keys, Bytes = 1, Lines = 2, KeysPerLine = 3, InterruptRow = 3, InterruptKey = 2)]
[ChipMemory("Allow", "0x81 XXXX-XXaa", Words = 4, Enables = RamOrder.ByRow)]
[ChipMemory("Glow", "0x82 XXXX-XXXa", Words = 2, Fill = 0xC3)]
public partial class FrozenEnables;

[SerialChip(4, CommandId = "100", WriteId = "101", ResendAfter = "800ms")]
[RamMode(4, 4)]
[Command("On", "0x03-X", Role = Role.DisplayOn)]
[Command("Old", "0x01-0x00-1")]
public partial class FrozenStall;
