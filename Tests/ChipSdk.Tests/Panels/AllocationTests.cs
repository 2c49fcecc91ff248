using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Panels;

public class AllocationTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void NothingAllocatesOnASerialBus(bool onSpi, bool withShiftRegister)
    {
        using var gpio = new GpioController(new FakeGpioDriver());
        using var spi = new FakeSpi();
        ChipSelect select = withShiftRegister ? ChipSelect.ShiftRegister(4, 5, outputs: 4) : ChipSelect.Pins(4, 5, 6, 7);
        using SerialBus bus = onSpi ? new SpiBus(spi, gpio, select) : new GpioBus(gpio, wr: 1, data: 2, select, rd: 3);
        using var panel = new Sure3216(bus);
        var chip = new Ht1632C(bus, chip: 1);

        AssertAllocatesNothing(() =>
        {
            DrawFlushAndRefresh(panel);
            panel.Blink = BlinkRate.TwoHz;
            panel.SetBrightness(1, 3);
            panel.Sleep();
            panel.Wake();
            chip.Send([Ht1632C.Command.SysEn, Ht1632C.Command.PwmDuty(8)]);
            chip.Write(3, [1, 2, 3, 4]);
            if (!onSpi)
            {
                chip.Read(3, stackalloc byte[4]);
                chip.ReadModifyWrite(3, mask: [1], words: [1]);
                panel.CheckRam();
            }
        });
    }

    [Fact]
    public void NothingAllocatesOnThePortsOwnSelect()
    {
        using var spi = new FakeSpi();
        using var bus = new SpiBus(spi);
        using var panel = new Adafruit16x24(bus);

        AssertAllocatesNothing(() => DrawFlushAndRefresh(panel));
    }

    [Fact]
    public void NothingAllocatesOnI2c()
    {
        using var wide = new FakeI2c(0x68);
        using var backpack = new FakeI2c(0x70);
        using var panel = new WideI2c(wide);
        var chip = new Ht1635D(wide);
        using var matrix = new AdafruitMini8x8(backpack);
        var keypad = new Ht16K33(backpack);

        AssertAllocatesNothing(() =>
        {
            DrawFlushAndRefresh(panel);
            DrawFlushAndRefresh(matrix);
            panel.CheckRam();
            chip.Send([Ht1635D.Command.PwmDuty(8)]);
            chip.Write(3, [1, 2]);
            chip.Read(3, stackalloc byte[4]);
            keypad.ReadKeys();
        });
    }

    [Fact]
    public void ABeepAllocatesNothingEvenAfterACollection()
    {
        using var gpio = new GpioController(new FakeGpioDriver());
        using var bus = new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(4));
        using var panel = new SixDigitLcd(bus);

        // A collection drops what the framework has cached about an enum.
        AssertAllocatesNothing(() =>
        {
            GC.Collect();
            panel.Buzzer.Beep(Timeout.InfiniteTimeSpan, BuzzerPitch.TwoKHz);
            panel.Buzzer.Stop();
        });
    }

    private static void DrawFlushAndRefresh(IDimmablePanel panel)
    {
        panel.Frame.DrawText(0, 0, "¡Hola!");
        panel.Flush();
        panel.Frame.Clear();
        panel.Flush();
        panel.Brightness = 7;
        panel.Refresh();
    }

    internal static void AssertAllocatesNothing(Action work)
    {
        // The first run loads the font and compiles the code.
        work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
