using System.Device.Spi;
using ChipSdk.Simulation;
using ChipSdk.Tests.Panels;

namespace ChipSdk.Tests.EndToEnd;

/// <summary>
/// A real panel on virtual chips. On a select line both go by one virtual clock, so the chips see exactly the waits
/// that the driver makes, on a machine of any speed.
/// </summary>
internal sealed class Rig : IDisposable
{
    private readonly SerialBus? _bus;

    /// <param name="panel">The panel's class.</param>
    /// <param name="options">The wiring.</param>
    /// <param name="step">The nanoseconds that pass each time the clock is read. Larger steps run faster, and hide short waits.</param>
    public Rig(Type panel, SimulatorOptions options, int step = 40)
    {
        PanelFactory description = Scribble.DescriptionOf(panel);
        if (description.CreateOnSerialBus is null)
        {
            Hardware = new VirtualHardware(description, options);
            Panel = description.CreateOnI2c!([.. Hardware.I2cDevices]);
            return;
        }

        var time = new SharedTime(step);
        Hardware = new VirtualHardware(description, options with { TimeProvider = time.ForChips });
        _bus = OpenBus(options, new BusClock(time.ForDriver));
        Panel = description.CreateOnSerialBus!(_bus, 0);
    }

    public VirtualHardware Hardware { get; }

    public IPanel Panel { get; }

    public SerialBus Bus => _bus!;

    /// <summary>Lists each panel with each wiring and SPI mode that its chips allow.</summary>
    public static TheoryData<Type, Wiring, SpiMode> OnEveryWiring(params Type[] panels)
    {
        var cases = new TheoryData<Type, Wiring, SpiMode>();
        foreach (Type panel in panels)
        {
            bool hasSelect = Scribble.DescriptionOf(panel).CreateOnSerialBus is not null;
            foreach (Wiring wiring in hasSelect ? Enum.GetValues<Wiring>() : [default])
            {
                cases.Add(panel, wiring, SpiMode.Mode0);
                if (wiring is Wiring.Spi or Wiring.SpiWithGpioSelects)
                {
                    cases.Add(panel, wiring, SpiMode.Mode3);
                }
            }
        }

        return cases;
    }

    public void AssertShowsItsFrame() => Hardware.Picture.AssertShows(Panel.Frame.ToString());

    public void Dispose()
    {
        Panel.Dispose();
        _bus?.Dispose();
        Hardware.Dispose();
    }

    private SerialBus OpenBus(SimulatorOptions options, BusClock clock)
    {
        if (options.Wiring == Wiring.Spi)
        {
            return new SpiBus(Hardware.SpiDevices) { Clock = clock };
        }

        int chips = Hardware.Chips.Count;
        ChipSelect select = options.UsesShiftRegister
            ? ChipSelect.ShiftRegister(VirtualPins.ShiftInput, VirtualPins.ShiftClock, chips)
            : ChipSelect.Pins([.. Enumerable.Range(0, chips).Select(VirtualPins.Select)]);
        if (options.UsesSpi)
        {
            return new SpiBus(Hardware.Spi, Hardware.Gpio, select) { Clock = clock };
        }

        bool hasDataOut = Hardware.Chips[0].Description.Bus is SpiBusDescription { SeparateDataOut: true };
        return new GpioBus(Hardware.Gpio, VirtualPins.Wr, VirtualPins.Data, select, VirtualPins.Rd)
        {
            Clock = clock,
            DataOut = hasDataOut ? VirtualPins.DataOut : null,
        };
    }
}
