using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Drawing;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.Chips;

/// <summary>An SPI port sends whole bytes. Whatever the framing, a write changes no word but those that it was given.</summary>
public sealed class PaddingGuardTests : IDisposable
{
    private static readonly SimulatorOptions s_keepingEveryBit = new() { Wiring = Wiring.Spi, KeepCutShortWords = true };

    private readonly RecordingSpi _spi = new();

    public static TheoryData<int, int> IdFramings { get; } = new() { { 2, 4 }, { 3, 4 }, { 3, 5 }, { 3, 6 }, { 3, 7 }, { 3, 8 }, { 4, 8 }, { 5, 8 } };

    [Theory]
    [MemberData(nameof(IdFramings))]
    public void WithAnyLengthOfIdAndAddress(int idBits, int addressBits) => CheckRandomWrites(MadeUp.IdChip(idBits, addressBits), idBits, addressBits);

    [Fact]
    public void WithAPointerOnAChipThatCannotBeRead() => CheckRandomWrites(MadeUp.ByteChip(), idBits: 4, addressBits: 4);

    [Fact]
    public void OneWordThatCannotGoAloneIsRefusedUntilANeighborIsKnown()
    {
        using var bus = new SpiBus(_spi);
        var chip = ChipLink.OnSerialBus(MadeUp.IdChip(idBits: 3, addressBits: 5), bus, 0);

        Exception error = Assert.Throws<InvalidOperationException>(() => chip.Write(3, [0b1111]));
        chip.Write(1, [0b0001, 0b0010]);
        chip.Write(3, [0b0011]);

        Assert.Contains("would also overwrite address 0x04", error.Message, StringComparison.Ordinal);
        Assert.Equal([RecordingPins.Bits("111 00001 0001 0010"), RecordingPins.Bits("111 00010 0010 0011")], _spi.Frames);
    }

    [Fact]
    public void PaddingThatWouldReachAnUnknownWordIsRefusedUntilRamHasBeenWritten()
    {
        using var hardware = new VirtualHardware([Ht1621.Description], s_keepingEveryBit);
        var chip = new Ht1621(hardware.Bus);
        byte[] junk = hardware.Chips[0].GetRam();

        Exception refusal = Assert.Throws<InvalidOperationException>(() => chip.Write(16, [1, 2]));
        Assert.Contains("address 0x12", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(junk, hardware.Chips[0].GetRam());

        byte[] expected = [.. Enumerable.Repeat((byte)0xF, 32)];
        chip.Write(0, expected);
        new Ht1621(hardware.Bus).Write(30, [1, 2]);
        (expected[30], expected[31]) = (1, 2);
        Assert.Equal(expected, hardware.Chips[0].GetRam());
    }

    [Fact]
    public void BesideAPanelThePaddingRepeatsWhatThePanelWrote()
    {
        using var sim = Simulator.Start<Sure3208>(s_keepingEveryBit);
        var chip = new Ht1632C(sim.Bus);
        sim.Panel.Frame.Fill(Ink.On);
        sim.Panel.Flush();

        chip.Write(16, [1, 2]);

        Assert.Equal([.. Enumerable.Repeat((byte)0xF, 16), 1, 2, .. Enumerable.Repeat((byte)0xF, 46)], sim.Chips[0].GetRam());
    }

    [Fact]
    public void ThatHoldsAfterFlushesOfAnyWords() => Dice.Check(rounds: 3, dice =>
    {
        using var sim = Simulator.Start<Sure3208>(s_keepingEveryBit);
        var chip = new Ht1632C(sim.Bus);
        for (int round = 0; round < 20; round++)
        {
            sim.Panel.Frame.TogglePixels(dice, count: 1 + round);
            sim.Panel.Flush();
            byte[] expected = sim.Chips[0].GetRam();

            // Each of these changes nothing, and its padding reaches the word after it.
            for (int address = 0; address < 63; address++)
            {
                chip.Write(address, expected.AsSpan(address, 2));
            }

            Assert.Equal(expected, sim.Chips[0].GetRam());
        }
    });

    public void Dispose() => _spi.Dispose();

    private void CheckRandomWrites(ChipDescription description, int idBits, int addressBits) => Dice.Check(rounds: 25, dice =>
    {
        using var bus = new SpiBus(_spi);
        var chip = ChipLink.OnSerialBus(description, bus, 0);
        byte[] ram = RandomWords(dice, MadeUp.Words);
        byte[] expected = [.. ram];
        for (int round = 0; round < 12; round++)
        {
            // From here on the object knows every word, and has no reason to refuse.
            const int WholeRam = 8;
            int address = round == WholeRam ? 0 : dice.Next(MadeUp.Words);
            byte[] words = RandomWords(dice, round == WholeRam ? MadeUp.Words : dice.Next(1, 5));

            _spi.Frames.Clear();
            if (Record.Exception(() => chip.Write(address, words)) is Exception refusal)
            {
                Assert.IsType<InvalidOperationException>(refusal);
                Assert.True(round < WholeRam);
                Assert.Empty(_spi.Frames);
                continue;
            }

            for (int index = 0; index < words.Length; index++)
            {
                expected[(address + index) % MadeUp.Words] = words[index];
            }

            _spi.Frames.ForEach(frame => Store(frame[idBits..], addressBits, ram));
            Assert.Equal(expected, ram);
        }
    });

    /// <summary>Acts as a chip that keeps every bit, those of a word that is cut short too.</summary>
    private static void Store(string bits, int addressBits, byte[] ram)
    {
        int address = Convert.ToInt32(bits[..addressBits], 2);
        foreach (char[] word in bits[addressBits..].Chunk(4))
        {
            int kept = 4 - word.Length;
            ref byte target = ref ram[address++ % ram.Length];
            target = (byte)((Convert.ToByte(new string(word), 2) << kept) | (target & ((1 << kept) - 1)));
        }
    }

    private static byte[] RandomWords(Dice dice, int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)dice.Next(16))];
}
