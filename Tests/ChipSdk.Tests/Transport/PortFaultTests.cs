using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.Transport;

/// <summary>What System.Device.Gpio's SPI and I2C devices do on Linux, and what the buses make of it.</summary>
public class PortFaultTests
{
    [Fact]
    public void APortThatCannotDoWithoutItsSelectSaysWhichToUseAndIsNotUsedInTheWrongMode()
    {
        using var spi = new HexSpi(select: -1) { BeforeTransfer = () => throw new IOException("Error 22. Can not set SPI mode to Mode0.") };
        using var bus = new SpiBus(spi, new GpioController(new FakeGpioDriver()), ChipSelect.Pins(5));
        var chip = new Ht1632C(bus);

        ChipIOException first = Assert.Throws<ChipIOException>(() => chip.Send([Ht1632C.Command.SysEn]));
        spi.BeforeTransfer = null;
        ChipIOException second = Assert.Throws<ChipIOException>(() => chip.Send([Ht1632C.Command.SysEn]));

        Assert.EndsWith("Use new SpiConnectionSettings(busId, chipSelectLine: 0), and leave CE0 unwired.", first.Message, StringComparison.Ordinal);
        Assert.Equal(first.Message, second.Message);
        Assert.Empty(spi.Transfers);
    }

    [Theory]
    [InlineData(SpiMode.Mode0, "selected selected")]
    [InlineData(SpiMode.Mode3, "idle selected selected")]
    public void InMode3TheClockRisesBeforeAnyChipIsSelected(SpiMode mode, string expected)
    {
        var pins = new RecordingPins();
        List<string> transfers = [];
        using var spi = new HexSpi(mode: mode) { BeforeTransfer = () => transfers.Add(pins.IsHigh(RecordingPins.FirstSelect) ? "idle" : "selected") };
        using var bus = new SpiBus(spi, new GpioController(pins), ChipSelect.Pins(RecordingPins.FirstSelect));
        var chip = new Ht1632C(bus);

        chip.Send([Ht1632C.Command.SysEn]);
        chip.Send([Ht1632C.Command.SysEn]);

        Assert.Equal(expected, string.Join(' ', transfers));
    }

    [Theory]
    [InlineData(SpiMode.Mode0, "80 20,80 20")]
    [InlineData(SpiMode.Mode3, "FF,80 20,80 20")]
    public void OnItsOwnSelectEachDeviceInMode3SpendsItsFirstTransferOnOnes(SpiMode mode, string expected)
    {
        using var first = new HexSpi(select: 0, mode: mode);
        using var second = new HexSpi(select: 1, mode: mode);
        using SpiBus bus = HexSpi.CreateBus(first, second);

        // 100 000000010, and four zeros.
        foreach (int chip in (int[])[0, 1, 0, 1])
        {
            new Ht1632C(bus, chip).Send([Ht1632C.Command.SysEn]);
        }

        Assert.All([first, second], device => Assert.Equal(expected, string.Join(',', device.Transfers)));
    }

    [Fact]
    public void ADisposedI2cDeviceIsNotTakenForBadWiring()
    {
        var device = new ForgetfulI2c();
        using var panel = new Backpack(device);
        device.Dispose();

        Assert.Contains("has been disposed", Assert.Throws<ObjectDisposedException>(panel.Refresh).Message, StringComparison.Ordinal);
        Assert.Throws<ObjectDisposedException>(() => new Ht16K33(device));
    }

    [Fact]
    public void ChipNIsTheNthDevice()
    {
        using var first = new HexSpi(select: 0);
        using var second = new HexSpi(select: 1);
        using var bus = new SpiBus([first, second]);
        using var panel = new Chain2(bus);
        Assert.Equal(first.Transfers, second.Transfers);
        first.Transfers.Clear();
        second.Transfers.Clear();

        panel.Frame[40, 0] = Ink.On;
        panel.Flush();

        // 101 0010000 1000, and two bits of the next word.
        Assert.Empty(first.Transfers);
        Assert.Equal(["A4 20"], second.Transfers);
    }

    [Fact]
    public void DevicesThatCannotBeABusAreRefused()
    {
        using var good = new HexSpi(select: 0);
        using var fast = new HexSpi(clock: 2_000_000, select: 1);

        Refusal.Assert("No device is given.", () => _ = new SpiBus([]));
        Refusal.Assert("Chips 0 and 1 are both given select 0 of SPI bus 0.", () => _ = new SpiBus([good, good]));
        Refusal.Assert("runs at 2000000 Hz", () => _ = new Chain2(new SpiBus([good, fast])));
        Assert.Equal("spi", Assert.Throws<ArgumentNullException>(() => new SpiBus((SpiDevice)null!)).ParamName);
        Assert.Empty(good.Transfers);
    }

    [Fact]
    public void EachChipsOwnDeviceIsCheckedForItsSpeed()
    {
        using var slow = new HexSpi(select: 0);
        using var fast = new HexSpi(clock: 2_000_000, select: 1);
        using SpiBus bus = HexSpi.CreateBus(slow, fast);

        _ = new Ht1632C(bus, chip: 0);

        Refusal.Assert("runs at 2000000 Hz", () => _ = new Ht1632C(bus, chip: 1));
    }

    [Fact]
    public void OnlyTheKernelsDevicesAreComparedByTheirSettings()
    {
        // A device opens its file at its first transfer, and none is made here.
        using var first = SpiDevice.Create(new SpiConnectionSettings(busId: 99, chipSelectLine: 1));
        using var twin = SpiDevice.Create(new SpiConnectionSettings(busId: 99, chipSelectLine: 1));
        using var wrappers = new SpiBus([new FakeSpi(), new FakeSpi()]);

        Refusal.Assert("Chips 0 and 1 are both given select 1 of SPI bus 99.", () => _ = new SpiBus([first, twin]));
        Assert.Equal(2, wrappers.SelectCount);
    }

    /// <summary>Drops its bus when it is disposed, and does not check for that.</summary>
    private sealed class ForgetfulI2c : I2cDevice
    {
        private FakeI2c? _bus = new(0x70);

        public override I2cConnectionSettings ConnectionSettings => _bus!.ConnectionSettings;

        public override void Write(ReadOnlySpan<byte> buffer) => _bus!.Write(buffer);

        public override void Read(Span<byte> buffer) => _bus!.Read(buffer);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => _bus!.WriteRead(writeBuffer, readBuffer);

        protected override void Dispose(bool disposing)
        {
            _bus?.Dispose();
            _bus = null;
            base.Dispose(disposing);
        }
    }
}
