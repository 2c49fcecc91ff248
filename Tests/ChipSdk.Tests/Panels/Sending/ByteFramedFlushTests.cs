using System.Device.Gpio;
using System.Drawing;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Tests.Drawing;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Panels.Sending;

public sealed class ByteFramedFlushTests : IDisposable
{
    /// <summary>The HT16D35A's grey mode with 8 COM: 28 words at every 32nd address.</summary>
    private const int Gray = 8;

    private readonly HexSpi _spi = new();

    [Theory]
    [InlineData(0, 28, 28)]
    [InlineData(Gray, 224, 32)]
    [InlineData(Gray + 5, 84, 32)]
    public void AFlushOfAnHt16D35MatchesTheCheapestCover(int mode, int words, int stride)
    {
        int[] addresses = [.. Enumerable.Range(0, words).Select(word => (word / 28 * stride) + (word % 28))];
        using var panel = new RamPanel(Ht16D35A.Description, mode, HexSpi.CreateBus(_spi));
        byte[] chipRam = new byte[words];

        // Trying every cover of a RAM that wraps takes the cube of its size.
        Dice.Check(rounds: words > 100 ? 12 : 100, dice =>
        {
            bool[] changed = FlushRandomChanges(panel, addresses, dice);

            byte[][] frames = [.. _spi.Transfers.Select(HexSpi.Bytes)];
            foreach (byte[] frame in frames)
            {
                Assert.Equal(0x80, frame[0]);
                int first = Array.IndexOf(addresses, frame[1]);
                foreach ((int offset, byte value) in frame[2..].Index())
                {
                    chipRam[(first + offset) % words] = value;
                }
            }

            Assert.Equal(addresses.Select(address => panel.Ram[address]), chipRam);
            Assert.Equal(FewestClocksTests.CheapestCover(changed, wraps: true, count => 2 + count), frames.Sum(frame => frame.Length));
        });
    }

    [Fact]
    public void AFlushOfAVfdIsOneDataSettingAndTheCheapestCover()
    {
        using var panel = new RamPanel(Ht16515.Description, mode: 0, HexSpi.CreateBus(_spi));

        Dice.Check(rounds: 100, dice =>
        {
            bool[] changed = FlushRandomChanges(panel, [.. Enumerable.Range(0, 36)], dice);

            // 0x40, lowest bit first.
            Assert.Equal("02", _spi.Transfers[0]);
            int bytes = _spi.Transfers[1..].Sum(frame => HexSpi.Bytes(frame).Length);
            Assert.Equal(FewestClocksTests.CheapestCover(changed, wraps: false, count => 1 + count), bytes);
        });
    }

    [Fact]
    public void AnyOnePixelOfTheUnicornHatMiniIsFiveBytesAndNoChangeIsNone()
    {
        using var right = new HexSpi(select: 1);
        using var hat = new UnicornHatMini(HexSpi.CreateBus(_spi, right));
        for (int pixel = 0; pixel < 17 * 7; pixel++)
        {
            _spi.Transfers.Clear();
            right.Transfers.Clear();

            hat.Frame.SetPixel(pixel % 17, pixel / 17, Color.FromArgb(0xFF, 0x80, 0x04));
            hat.Flush();
            hat.Flush();

            Assert.Equal(5, HexSpi.Bytes(Assert.Single([.. _spi.Transfers, .. right.Transfers])).Length);
        }

        // The last pixel is on COM2, with its red, blue and green on ROW16 to ROW18.
        Assert.Equal(["80 50 3F 01 20"], right.Transfers);
    }

    [Fact]
    public void OneRunLeavesOutItsWidestGapWhereTheAddressWraps()
    {
        using var panel = new RamPanel(Ht16D35A.Description, mode: 0, HexSpi.CreateBus(_spi));
        _spi.Transfers.Clear();

        Array.Fill(panel.Ram, (byte)1);
        panel.Ram[3] = panel.Ram[10] = panel.Ram[11] = 0;
        panel.Driver.Flush();

        byte[] frame = HexSpi.Bytes(Assert.Single(_spi.Transfers));
        Assert.Equal((12, 2 + 26), (frame[1], frame.Length));
    }

    [Fact]
    public void ChipsShareFramesAndEachStillGetsItsDataSettingFirst()
    {
        var pins = new RecordingPins { Time = { Step = 100_000 } };
        using var panel = new RamPanel(Ht16515.Description, mode: 0, pins.CreateBus(chips: 3), chips: 3);
        pins.Clear();

        panel.Ram[0] = panel.Ram[(2 * 36) + 0] = panel.Ram[(2 * 36) + 9] = 1;
        panel.Driver.Flush();

        Assert.Equal(["0,2", "0,2", "2"], pins.Selects);
        Assert.Equal(["00000010", "0000001110000000", "1001001110000000"], pins.Frames);
    }

    [Fact]
    public void ACommandIsNotSharedWhereThatWouldChangeAChipsOrder()
    {
        ChipSetup SetUp(params uint[] codes) => new() { Chip = Ht16515.Description, FixedSettings = [.. codes.Select(code => new CommandCode(code, 8))] };
        var description = new PanelDescription { Name = "Two", Width = 0, Height = 0, Chips = [SetUp(0x01, 0x02, 0x03), SetUp(0x02, 0x01, 0x03)] };
        var pins = new RecordingPins { Time = { Step = 100_000 } };

        using var driver = new PanelDriver(description, (_, _) => { }, pins.CreateBus(chips: 2), firstChip: 0);
        driver.Start();

        IEnumerable<string> FramesOf(char chip) => pins.Frames.Where((_, index) => pins.Selects[index].Contains(chip)).Take(3);
        Assert.Equal(["10000000", "01000000", "11000000"], FramesOf('0'));
        Assert.Equal(["01000000", "10000000", "11000000"], FramesOf('1'));
    }

    [Fact]
    public void NoOtherObjectGetsTheBusBetweenADataSettingAndItsWrites()
    {
        SpiBus bus = HexSpi.CreateBus(_spi);
        using var panel = new RamPanel(Ht16515.Description, mode: 0, bus);
        var chip = new Ht16515(bus);
        var rival = new Thread(() => chip.Send([Ht16515.Command.LedPort(0)]));
        _spi.Transfers.Clear();
        _spi.BeforeTransfer = () =>
        {
            _spi.BeforeTransfer = null;
            rival.Start();
            SpinWait.SpinUntil(() => !rival.IsAlive || rival.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
        };

        panel.Ram[0] = panel.Ram[9] = 1;
        panel.Driver.Flush();
        rival.Join();

        Assert.Equal(["02", "03 80", "93 80", "82 00"], _spi.Transfers);
    }

    [Fact]
    public void AWordThatDiffersIsReportedAtTheDatasheetsAddress()
    {
        using var panel = new RamPanel(Ht16D35A.Description, Gray, HexSpi.CreateBus(_spi));
        byte[] answer = new byte[3 + 224];
        answer[3 + 29] = 0x2A;
        _spi.Miso = new Queue<byte>(answer);

        Assert.Equal([new RamMismatch(Chip: 0, Address: 0x21, Expected: 0, Actual: 0x2A)], panel.Driver.CheckRam());
    }

    [Theory]
    [InlineData("gpio")]
    [InlineData("own selects")]
    [InlineData("gpio selects")]
    public void NothingAllocates(string wiring)
    {
        using var gpio = new GpioController(new FakeGpioDriver());
        SilentSpi[] ports = [new(0), new(1), new(2)];
        var clock = new BusClock(new TestClock(step: 100_000));
        using SerialBus bus = wiring switch
        {
            "gpio" => new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(4, 5, 6)) { Clock = clock, DataOut = 3, ReadsBack = true },
            "own selects" => new SpiBus(ports) { Clock = clock },
            _ => new SpiBus(ports[0], gpio, ChipSelect.Pins(4, 5, 6)) { Clock = clock },
        };
        using var panel = new RamPanel(Ht16D35A.Description, Gray, bus, chips: 2);
        var vfd = new Ht16515(bus, chip: 2);
        var dice = new Dice(seed: 1);

        AllocationTests.AssertAllocatesNothing(() =>
        {
            dice.NextBytes(panel.Ram);
            panel.Driver.Flush();
            panel.Driver.Refresh();
            vfd.Write(0, [1, 2]);
            vfd.ReadKeys();
        });
    }

    public void Dispose() => _spi.Dispose();

    private bool[] FlushRandomChanges(RamPanel panel, int[] addresses, Dice dice)
    {
        bool[] changed = new bool[addresses.Length];
        for (int left = 1 + dice.Next(1 << dice.Next(1, 10)); left > 0; left--)
        {
            changed[dice.Next(addresses.Length)] = true;
        }

        foreach ((int word, int address) in addresses.Index())
        {
            panel.Ram[address] ^= (byte)(changed[word] ? dice.Next(1, 64) : 0);
        }

        _spi.Transfers.Clear();
        panel.Driver.Flush();
        return changed;
    }

    private sealed class SilentSpi(int select) : FakeSpi(new(0, select) { ClockFrequency = 250_000 })
    {
        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => readBuffer.Clear();
    }
}
