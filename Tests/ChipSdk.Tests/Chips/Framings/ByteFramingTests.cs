using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Chips.Framings;

/// <summary>Command bytes on a select line. The bytes and limits are those of the HT16D35A's and HT16515's datasheets.</summary>
public sealed class ByteFramingTests : IDisposable
{
    private readonly ClockedPins _pins = new();
    private readonly HexSpi _spi = new();

    [Fact]
    public void EachCommandIsAFrameOfItsOwnUpToEightBytes()
    {
        var chip = ChipLink.OnSerialBus(Ht16D35A.Description, HexSpi.CreateBus(_spi), 0);

        chip.Send([new(0x3503, 16), new(0x42_FFFF_FF0F, 40), new(0xF123_4567_89AB_CDEF, 64)]);

        Assert.Equal(["35 03", "42 FF FF FF 0F", "F1 23 45 67 89 AB CD EF"], _spi.Transfers);
    }

    [Fact]
    public void AChipThatTakesTheLowestBitFirstGetsEachByteReversedAndItsDataSettingBeforeRam()
    {
        new Ht16515(HexSpi.CreateBus(_spi)).Write(0x03, [0x01, 0xE0]);
        new Ht16515(_pins.CreateBus()).Write(0x03, [0x01, 0xE0]);

        // 40, then C3 01 E0.
        Assert.Equal(["02", "C3 80 07"], _spi.Transfers);
        Assert.Equal(RecordingPins.Bits("00000010 11000011 10000000 00000111"), _pins.Bits);
    }

    [Fact]
    public void AReadOnTheDataLineReleasesItAndDropsTheDummyByte()
    {
        _pins.Answer(ClockedPins.Data, afterBits: 16, "11111111 00101010 00010101");
        byte[] words = new byte[2];

        new Ht16D35A(_pins.CreateBus()).Read(0x21, words);

        Assert.Equal([0x2A, 0x15], words);
        Assert.Equal(RecordingPins.Bits("10000001 00100001") + new string('z', 24), _pins.Bits);
        Assert.All([8, 16, 24, 32], bit => Assert.InRange(_pins.Rises[bit] - _pins.Rises[bit - 1], 2000, 2200));
        Assert.All(Enumerable.Range(16, 24), bit => Assert.True(_pins.Rises[bit] - _pins.Falls[bit] >= 350));
    }

    [Theory]
    [InlineData(ClockedPins.DataOut, ClockedPins.DataOut)]
    [InlineData(null, ClockedPins.Data)]
    [InlineData(ClockedPins.Data, ClockedPins.Data)]
    public void KeysComeOnDoAfterAPauseWhetherOrNotItIsTiedToDi(int? dataOut, int answerPin)
    {
        // Key0 of KS1 is bit 0 of the first byte, and Key1 of KS6 is bit 3 of the second.
        _pins.Answer(answerPin, afterBits: 8, "10000000 00010000 00000000 00000000");

        KeyScan keys = new Ht16515(_pins.CreateBus(dataOut)).ReadKeys();

        Assert.Equal("KS1 K0, KS6 K1", keys.ToString());
        Assert.StartsWith("01000010", _pins.Bits, StringComparison.Ordinal);
        Assert.True(_pins.Falls[8] - _pins.Rises[7] >= 2000);
    }

    [Fact]
    public void APortReadsThroughMisoInOneTransfer()
    {
        _spi.Miso = new Queue<byte>(HexSpi.Bytes("EE EE EE 2A 15   EE 80 10 00 00"));
        SpiBus bus = HexSpi.CreateBus(_spi);
        byte[] words = new byte[2];

        new Ht16D35A(bus).Read(0x21, words);
        KeyScan keys = new Ht16515(bus).ReadKeys();

        Assert.Equal(["81 21 FF FF FF", "42 FF FF FF FF"], _spi.Transfers);
        Assert.Equal([0x2A, 0x15], words);
        Assert.Equal("KS1 K0, KS6 K1", keys.ToString());
    }

    [Fact]
    public void APortThatCannotLeaveThePauseRefusesToReadButWrites()
    {
        using var fast = new HexSpi(clock: 500_000);
        var chip = new Ht16515(HexSpi.CreateBus(fast));

        Exception error = Assert.Throws<InvalidOperationException>(() => chip.ReadKeys());
        Assert.Empty(fast.Transfers);
        chip.Write(0, [1]);

        Assert.EndsWith("too fast to read Ht16515. Set ClockFrequency to 250000 or less.", error.Message, StringComparison.Ordinal);
        Assert.Equal(2, fast.Transfers.Count);
    }

    [Fact]
    public void InsideAGpioSelectAPortStopsForPausesAndGaps()
    {
        var time = new TestClock(step: 100);
        List<long> starts = [];
        using var fast = new HexSpi(clock: 1_000_000) { Miso = new Queue<byte>([0xEE, 0x2A]), BeforeTransfer = () => starts.Add(time.Now) };
        using var bus = new SpiBus(fast, new GpioController(_pins), ChipSelect.Pins(ClockedPins.Select)) { Clock = new BusClock(time) };
        byte[] word = new byte[1];

        new Ht16D35A(bus).Read(0x21, word);

        Assert.Equal(["81", "21", "FF", "FF"], fast.Transfers);
        Assert.Equal(0x2A, word[0]);
        Assert.All(starts.Zip(starts[1..]), pair => Assert.True(pair.Second - pair.First >= 2000));
    }

    [Fact]
    public void TheBusStaysQuietAfterACommandThatNeedsIt()
    {
        var time = new TestClock(step: 10_000);
        List<long> starts = [];
        _spi.BeforeTransfer = () => starts.Add(time.Now);
        using var bus = new SpiBus(_spi) { Clock = new BusClock(time) };

        new Ht16D35A(bus).Send([Ht16D35A.Command.SoftwareReset, Ht16D35A.Command.Brightness(1), Ht16D35A.Command.Brightness(2)]);

        Assert.InRange(starts[1] - starts[0], 5_000_000, 5_100_000);
        Assert.InRange(starts[2] - starts[1], 0, 100_000);
    }

    [Fact]
    public void ACommandWithAWaitEndsAFrameOfChainedCommands()
    {
        ChipDescription chip = MadeUp.IdChip(idBits: 3, addressBits: 7, new CommandDescription
        {
            Name = "Slow",
            Spelling = "1111-0000",
            Pattern = new(0xF0, 0xFF, 8),
            Wait = 1000,
        });
        var pins = new RecordingPins();

        ChipLink.OnSerialBus(chip, pins.CreateBus(), 0).Send([chip.Raw(0x01, 8), chip.Raw(0xF0, 8), chip.Raw(0x02, 8)]);

        Assert.Equal([RecordingPins.Bits("100 00000001 11110000"), RecordingPins.Bits("100 00000010")], pins.Frames);
    }

    [Fact]
    public void WordsFollowThePointerOverTheGapsInItsAddresses()
    {
        var chip = new Ht16D35A(HexSpi.CreateBus(_spi));

        chip.Write(0, new byte[224]);
        chip.Write(0x3B, [1, 2]);

        Assert.Equal([226, 4], _spi.Transfers.Select(transfer => HexSpi.Bytes(transfer).Length));
        Assert.Equal("80 3B 01 02", _spi.Transfers[1]);
        Refusal.Assert("At most 224 fit.", () => chip.Write(0, new byte[225]));
        Refusal.Assert("not one of the 4 unused addresses after every 28", () => chip.Write(0x1C, [0]));
    }

    [Fact]
    public void AFurtherRamHasPointersAndASizeOfItsOwn()
    {
        _spi.Miso = new Queue<byte>(HexSpi.Bytes("EE EE EE 40"));
        var chip = ChipLink.OnSerialBus(Ht16D35A.Description, HexSpi.CreateBus(_spi), 0);
        int comRemap = Ht16D35A.Description.Memories.ToList().FindIndex(memory => memory.Name == "ComRemap");
        byte[] word = new byte[1];

        chip.WriteMemory(comRemap, 6, [0x80, 0x40]);
        chip.ReadMemory(comRemap, 7, word);

        Assert.Equal(["84 06 80 40", "85 07 FF FF"], _spi.Transfers);
        Assert.Equal(0x40, word[0]);
        Refusal.Assert("run past Ht16D35A's ComRemap RAM's last address, 0x07.", () => chip.WriteMemory(comRemap, 7, [0, 0]));
    }

    public void Dispose()
    {
        _pins.Dispose();
        _spi.Dispose();
    }
}
