using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Transport;

public sealed class GpioBusTests : IDisposable
{
    private readonly RecordingPins _pins = new();

    [Fact]
    public void PinsOpenHighWithTheSelectsFirstAndCloseWithTheBus()
    {
        using var gpio = new GpioController(_pins);
        gpio.OpenPin(9);
        var bus = new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(10, 11), rd: 3);
        Assert.Equal([(10, true), (11, true), (1, true), (2, true), (3, true)], _pins.Writes);

        bus.Dispose();
        Assert.Equal([9], Enumerable.Range(0, 20).Where(gpio.IsPinOpen));
    }

    [Fact]
    public void WrongPinsAreRefusedBeforeAnyIsOpened()
    {
        using var gpio = new GpioController(_pins);
        gpio.OpenPin(9);

        Refusal.Assert("Pin 1 is given for both WR and DATA.", () => _ = new GpioBus(gpio, 1, 1, ChipSelect.Pins(10)));
        Refusal.Assert("Pin 10 is given for both select 0 and select 1.", () => _ = new GpioBus(gpio, 1, 2, ChipSelect.Pins(10, 10)));
        Refusal.Assert("Pin 2 is given for both DATA and RD.", () => _ = new GpioBus(gpio, 1, 2, ChipSelect.Pins(10), rd: 2));
        Refusal.Assert("both the shift register's clock and WR.", () => _ = new GpioBus(gpio, 1, 2, ChipSelect.ShiftRegister(3, 1, 4)));
        Refusal.Assert("wr is -1, but must be a pin number of 0 or more.", () => _ = new GpioBus(gpio, -1, 2, ChipSelect.Pins(10)));
        Refusal.Assert("Pin 9, given for DATA, is already open", () => _ = new GpioBus(gpio, 1, 9, ChipSelect.Pins(10)));
        Refusal.Assert("No pin is given.", () => ChipSelect.Pins());
        Refusal.Assert("outputs is 0, but must be from 1 to", () => ChipSelect.ShiftRegister(3, 4, outputs: 0));

        Assert.Empty(_pins.Writes);
    }

    [Fact]
    public void APinThatWillNotOpenIsNamedAndTheOthersAreClosedAgain()
    {
        using var gpio = new GpioController(_pins);
        _pins.BeforeWrite = (pin, _) => Assert.NotEqual(2, pin);

        IOException error = Assert.Throws<IOException>(() => new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(10)));

        Assert.StartsWith("Pin 2 could not be opened for DATA:", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(Enumerable.Range(0, 20), gpio.IsPinOpen);
    }

    [Fact]
    public void AControllerThatOverridesWriteSeesEveryWrite()
    {
        using var gpio = new CountingController(_pins);
        using var bus = new GpioBus(gpio, RecordingPins.Wr, RecordingPins.Data, ChipSelect.Pins(RecordingPins.FirstSelect));
        _pins.Clear();
        gpio.Writes = 0;

        new Ht1632C(bus).Send([Ht1632C.Command.SysEn]);

        Assert.Equal(["100000000010"], _pins.Frames);
        Assert.Equal(_pins.Writes.Count, gpio.Writes);
    }

    [Fact]
    public void WithoutRdAReadSaysThatItNeedsOne()
    {
        var chip = new Ht1632C(_pins.CreateBus(withRd: false));

        Action[] reads = [() => chip.Read(0, new byte[1]), () => chip.ReadModifyWrite(0, mask: [1], words: [1])];

        Assert.All(reads, read => Assert.Contains("needs its RD pin", Assert.Throws<InvalidOperationException>(read).Message, StringComparison.Ordinal));
        Assert.Empty(_pins.Writes);
    }

    [Fact]
    public void ADisposedControllerIsNoticed()
    {
        var gpio = new GpioController(_pins);
        using var bus = new GpioBus(gpio, wr: 1, data: 2, ChipSelect.Pins(10));
        var chip = new Ht1632C(bus);
        gpio.Dispose();

        Assert.Throws<ObjectDisposedException>(() => chip.Write(0, [1]));
    }

    public void Dispose() => _pins.Dispose();

    private sealed class CountingController(GpioDriver driver) : GpioController(driver)
    {
        public int Writes { get; set; }

        public override void Write(int pinNumber, PinValue value)
        {
            Writes++;
            base.Write(pinNumber, value);
        }
    }
}
