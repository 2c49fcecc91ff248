using System.Device.Gpio;
using ChipSdk.Boards;
using ChipSdk.Chips;

namespace ChipSdk.Tests.Linux;

/// <summary>A bus reads its clock after every edge, and that is when these tests play what it wrote to the registers.</summary>
public sealed class RegisterTests : IDisposable
{
    private const int Wr = 22, Data = 17, Rd = 27, Select = 5;

    // GPSET0, GPCLR0 and GPLEV0 of the BCM2835's datasheet, in words.
    private const int Set = 0x1C / 4, Clear = 0x28 / 4, Level = 0x34 / 4;

    private readonly FakeKernel _kernel = new() { Files = { ["/dev/gpiomem"] = "" } };
    private readonly Stack<IDisposable> _opened = new();
    private uint _touched;
    private Action<int, bool>? _moved;

    [Theory]
    [InlineData("pinctrl-bcm2835")]
    [InlineData("pinctrl-bcm2711")]
    public void TheDatasheetsBitsGoOutWithNoSystemCallAndTouchOnlyTheBussPins(string label)
    {
        _kernel.Chips["/dev/gpiochip0"] = label;
        var chip = new Ht1632C(OpenBus(OpenGpio()));
        string taken = "";
        _moved = (pin, high) => taken += pin == Wr && high && !_kernel.Levels[Select] ? (_kernel.Levels[Data] ? "1" : "0") : "";
        int calls = _kernel.Calls;

        chip.Write(0x10, [0x1]);

        Assert.Equal("101" + "0010000" + "1000", taken);
        Assert.Equal(calls, _kernel.Calls);
        Assert.Equal((1u << Wr) | (1u << Data) | (1u << Select), _touched);
        Assert.All(_kernel.Registers, word => Assert.Equal(0u, word));
    }

    [Fact]
    public void AFrameAllocatesNothing()
    {
        using var sign = new Sure3208(OpenBus(OpenGpio()));
        sign.Frame.Bytes.Fill(0xAA);
        sign.Flush();
        sign.Frame.Bytes.Fill(0x55);

        long bytes = GC.GetAllocatedBytesForCurrentThread();
        sign.Flush();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - bytes);
    }

    [Fact]
    public void AReadTakesTheLevelRegisterAndTheKernelTurnsDataRoundWithoutMovingAnotherPin()
    {
        var chip = new Ht1632C(OpenBus(OpenGpio()));
        var answer = new Queue<char>("1101" + "0010");
        _moved = (pin, high) =>
        {
            if (pin == Rd && !high)
            {
                Assert.Equal(FakeKernel.Input, _kernel.Flags[Data] & (FakeKernel.Input | FakeKernel.Output));
                Assert.False(_kernel.Levels[Select]);
                _kernel.Registers[Level] = answer.Dequeue() == '1' ? 1u << Data : ~(1u << Data);
            }
        };
        byte[] words = new byte[2];

        chip.Read(0, words);

        Assert.Equal([0b1011, 0b0100], words);
    }

    [Theory]
    [InlineData("pinctrl-rp1", Select, false)]
    [InlineData("another-board", Select, false)]
    [InlineData("pinctrl-bcm2835", 40, false)]
    [InlineData("pinctrl-bcm2835", Select, true)]
    public void OtherwiseTheKernelMovesThePins(string label, int select, bool isForbidden)
    {
        _kernel.Chips["/dev/gpiochip0"] = label;
        _kernel.Forbidden.Add(isForbidden ? "/dev/gpiomem" : "");
        var chip = new Ht1632C(OpenBus(OpenGpio(label), select));
        int calls = _kernel.Calls;

        chip.Write(0x10, [0x1]);

        Assert.Equal(((4 * 14) + 4, 0, 0u), (_kernel.Calls - calls, _kernel.MappedPages, _touched));
    }

    [Fact]
    public void TheMappingEndsWithTheBus()
    {
        GpioBus bus = OpenBus(OpenGpio());
        Assert.Equal(1, _kernel.MappedPages);

        bus.Dispose();

        Assert.Equal((0, 1), (_kernel.MappedPages, _kernel.OpenFiles));
    }

    [Fact]
    public void APinThatTheUserTookOverIsNoLongerTheBuss()
    {
        GpioController gpio = OpenGpio();
        var chip = new Ht1632C(OpenBus(gpio));
        gpio.ClosePin(Data);
        gpio.OpenPin(Data, PinMode.Output);

        Assert.Throws<ObjectDisposedException>(() => chip.Write(0, [1]));

        Assert.Equal(0u, _touched);
    }

    [Fact]
    public void DisposingTheControllerWaitsForTheFrameButTheUsersOwnPinsDoNot()
    {
        GpioController gpio = OpenGpio();
        var chip = new Ht1632C(OpenBus(gpio));
        var user = new Thread(() => gpio.OpenPin(16, PinMode.Output).Write(PinValue.High));
        var disposer = new Thread(gpio.Dispose);
        int edges = 0;
        _moved = (_, _) =>
        {
            if (++edges == 3)
            {
                user.Start();
                Assert.True(user.Join(TimeSpan.FromMinutes(1)));
                disposer.Start();
                Assert.False(disposer.Join(TimeSpan.FromMilliseconds(50)));
            }

            Assert.Equal(1, _kernel.MappedPages);
        };

        // A read needs the kernel in the middle of its frame.
        chip.Read(0, new byte[1]);

        Assert.True(disposer.Join(TimeSpan.FromMinutes(1)));
        Assert.True(_kernel.Levels[16]);
        Assert.Equal((0, 0), (_kernel.MappedPages, _kernel.OpenFiles));
        Assert.Throws<ObjectDisposedException>(() => chip.Write(0, [1]));
    }

    public void Dispose()
    {
        while (_opened.TryPop(out IDisposable? opened))
        {
            opened.Dispose();
        }
    }

    private GpioController OpenGpio(string? chip = null)
    {
        GpioController gpio = HostGpio.Open(_kernel, chip);
        _opened.Push(gpio);
        return gpio;
    }

    private GpioBus OpenBus(GpioController gpio, int select = Select)
    {
        var clock = new BusClock(new TestClock(step: 1000) { OnRead = PlayRegisters });
        var bus = new GpioBus(gpio, Wr, Data, ChipSelect.Pins(select), Rd) { Clock = clock };
        _opened.Push(bus);
        return bus;
    }

    private void PlayRegisters()
    {
        Play(Clear, high: false);
        Play(Set, high: true);
    }

    private void Play(int register, bool high)
    {
        uint bits = Interlocked.Exchange(ref _kernel.Registers[register], 0);
        _touched |= bits;
        for (int pin = 0; pin < 32; pin++)
        {
            if ((bits & (1u << pin)) != 0 && _kernel.Levels[pin] != high)
            {
                _kernel.Levels[pin] = high;
                _moved?.Invoke(pin, high);
            }
        }
    }
}
