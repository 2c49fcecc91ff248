// The three definitions beside this file, in attributes as they were released. Never change this file.
using ChipSdk;

namespace Frozen;

[Chip(
    Summary = "An invented serial chip.",
    Notes = ["The first note.", "The second note."],
    PowerOn = ["Halt", "Outputs(PMos, Half)", "Dim(8)"],
    StartUp = ["Trim(steps: -2)"])]
[SerialChip(
    addressBits: 6, CommandId = "11", WriteId = "010", ReadId = "011", CommandBits = 10,
    WritePulse = "0.4us", MaxWritePulse = "900ms", ReadPulse = "1µs", DataSetup = "40ns", DataHold = "50ns",
    SelectSetup = "60ns", SelectHold = "70ns", SelectHigh = "80ns", PowerOnDelay = "0.1ms")]
[Ram(WordBits = 4, BitOrder = BitOrder.MsbFirst, Order = RamOrder.ByRow, Wraps = true)]
[RamMode(rows: 12, coms: 2, Stride = 4, Setup = "Outputs(duty: Half)")]
[RamMode(coms: 6, rows: 8, FirstRow = 4, Setup = "Outputs(_, Sixth)")]
[Command("Halt", "0000-0000-XX", Role = Role.OscillatorOff | Role.DisplayOff, Summary = "Stops everything.")]
[Command("Run", "0000-0001-XX", Role = Role.OscillatorOn)]
[Command("Show", "0000-001d-XX")]
[Field("Show", "d", "on", Role = Role.DisplayOn, Summary = "Whether it is lit.")]
[Command("Alone", "0001-00XX-XX", Role = Role.Standalone | Role.InternalClock)]
[Command("Lead", "0001-01XX-XX", Role = Role.Master | Role.CrystalClock)]
[Command("Follow", "0001-10XX-XX", Role = Role.Slave | Role.ExternalClock)]
[Command("Outputs", "0010-pXab-XX", Summary = "Sets the outputs up.")]
[Field("Outputs", "p", "drive")]
[FieldValue("Outputs", "p", "NMos", "1")]
[FieldValue("Outputs", "p", "PMos", "0")]
[Field("Outputs", "ab", "duty", Type = "ComDuty")]
[FieldValue("Outputs", "ab", "Half", "01", Summary = "Two COMs.")]
[FieldValue("Outputs", "ab", "Sixth", "10")]
[Command("Dim", "0100-0lll-XX", Role = Role.Brightness)]
[Field("Dim", "l", "eighths", From = 1, To = 8)]
[Command("Trim", "1000-tttt-tX")]
[Field("Trim", "t", "steps", From = -10, To = 10)]
public partial class FrozenSerial;

[Chip(Summary = "An invented I2C chip.", NeedsOscillator = true)]
[I2cChip("0x30-0x33", CommandBytes = [1, 2], WritePointer = "000a-aaaa", ReadPointer = "0010-0000 XXXa-aaaa", MaxClock = "0.2MHz", PowerOnDelay = "200us")]
[Ram(WordBits = 4, BitOrder = BitOrder.LsbFirst, WordOrder = WordOrder.LowFirst, Order = RamOrder.ByCom)]
[RamMode(12, 8)]
[Command("Power", "1000-bbds")]
[Field("Power", "b", "blink")]
[FieldValue("Power", "b", "Steady", "00", Role = Role.BlinkOff)]
[FieldValue("Power", "b", "Fast", "01", Role = Role.Blink2Hz)]
[FieldValue("Power", "b", "Slow", "10", Role = Role.Blink1Hz)]
[FieldValue("Power", "b", "Slowest", "11", Role = Role.BlinkHalfHz)]
[Field("Power", "d", "dark", Role = Role.DisplayOff)]
[Field("Power", "s", "running", Role = Role.OscillatorOn)]
[Command("Sink", "1001-0000", Role = Role.NMos)]
[Command("Source", "1001-0001", Role = Role.PMos)]
[Command("Glow", "1010-gggg llll-llll")]
[Field("Glow", "g", "gain")]
[Field("Glow", "l", "level", Role = Role.Brightness)]
[Register("Keys", "0100-0000", Kind = RegisterKind.Keys, Bytes = 4, Lines = 2, KeysPerLine = 10, Summary = "Reads the keys.")]
[Register("Waiting", "0101-0000", Kind = RegisterKind.Flag)]
[Register("Serial", "0110-0000", Kind = RegisterKind.Bytes, Bytes = 3)]
public partial class FrozenI2c;

[Chip(Extends = "FrozenSerial", Summary = "The invented serial chip, with changes.", PowerOn = ["Halt"], Remove = ["bus.ids.read", "commands.Trim", "startUp"])]
[SerialChip(WritePulse = "600ns")]
[Ram(WordBits = 8)]
[RamMode(rows: 5, coms: 8)]
[Command("Run", "0000-0100-XX")]
[Field("Dim", "l", To = 6)]
[FieldValue("Outputs", "ab", "Sixth", Summary = "Six COMs.")]
[FieldValue("Outputs", "ab", "Eighth", "11")]
[Command("Beep", "1111-XXXX-XX")]
public partial class FrozenTwin;
