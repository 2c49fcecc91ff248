using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Drawing;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Chips;

/// <summary>Writes that must leave the bits around them alone.</summary>
public class PartialWriteTests
{
    [Fact]
    public void AReadModifyWriteReadsAndThenWritesEachWordInOneFrame()
    {
        var pins = new RecordingPins();
        var chip = new Ht1632C(pins.CreateBus());
        pins.Answer("1010 1111");

        chip.ReadModifyWrite(0x10, mask: [0b0011, 0b1000], words: [0b1010, 0b0000]);

        Assert.Equal([RecordingPins.Bits("101 0010000 rrrr 0110 rrrr 1110")], pins.Frames);
    }

    [Fact]
    public void ReadsAndWritesInAnyOrderNeverDriveDataFromBothEnds() => Dice.Check(rounds: 20, dice =>
    {
        using var hardware = new VirtualHardware([Ht1632C.Description], new SimulatorOptions { JunkSeed = dice.Next() });
        var chip = new Ht1632C(hardware.Bus);
        byte[] expected = hardware.Chips[0].GetRam();

        for (int round = 0; round < 10; round++)
        {
            int address = dice.Next(60);
            (byte[] mask, byte[] words) = (Words(dice, 3), Words(dice, 3));
            chip.ReadModifyWrite(address, mask: mask, words: words);
            for (int index = 0; index < 3; index++)
            {
                expected[address + index] = (byte)((expected[address + index] & ~mask[index]) | (words[index] & mask[index]));
            }

            byte[] read = new byte[64];
            chip.Read(0, read);
            Assert.Equal(expected, read);
        }

        Assert.DoesNotContain(hardware.Findings, finding => finding.Kind != FindingKind.NeverLit);
    });

    [Fact]
    public void OnI2cARangeThatStartsOrEndsInsideAByteLeavesTheOtherWord() => Dice.Check(rounds: 100, dice =>
    {
        using var hardware = new VirtualHardware([Ht1635D.Description], new SimulatorOptions { JunkSeed = dice.Next() });
        var chip = new Ht1635D(hardware.I2cDevices[0]);
        byte[] expected = hardware.Chips[0].GetRam();
        int address = dice.Next(88);
        byte[] words = Words(dice, dice.Next(1, Math.Min(6, 89 - address)));
        words.CopyTo(expected, address);

        chip.Write(address, words);
        byte[] read = new byte[words.Length];
        chip.Read(address, read);

        Assert.Equal(expected, hardware.Chips[0].GetRam());
        Assert.Equal(words, read);
    });

    private static byte[] Words(Dice dice, int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)dice.Next(16))];
}
