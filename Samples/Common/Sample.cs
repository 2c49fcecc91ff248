using System.Device.I2c;
using System.Device.Spi;
using ChipSdk.CompilerServices;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;

namespace ChipSdk.Samples;

/// <summary>What the samples share: the choice of simulator or hardware, the terminal, Ctrl+C, and plain error messages.</summary>
internal sealed class Sample(SampleOptions options) : IDisposable
{
    /// <summary>A pipe has nobody to press Ctrl+C, and a recording should not grow without end.</summary>
    private const int DefaultFrames = 25;

    private readonly Stack<IDisposable> _opened = new();
    private readonly GifWriter? _gif = options.Gif is null ? null : new GifWriter(options.Gif);
    private TerminalView _view = new();
    private TimeSpan _frameTime = TimeSpan.FromSeconds(1);
    private VirtualHardware? _simulator;

    public bool OnHardware => options.Hardware;

    /// <summary>How many frames to show, or null for no end.</summary>
    public int? Frames => options.Frames ?? (OnHardware || (_view.IsLive && _gif is null) ? null : DefaultFrames);

    /// <summary>Runs a sample, and returns its exit code.</summary>
    public static int Run(string[] args, Action<Sample> body)
    {
        SampleOptions options;
        try
        {
            options = SampleOptions.Parse(args);
        }
        catch (FormatException error)
        {
            Console.Error.WriteLine($"{error.Message}\n{SampleOptions.Usage}");
            return 2;
        }

        if (options.Help)
        {
            Console.WriteLine(SampleOptions.Usage);
            return 0;
        }

        try
        {
            using var sample = new Sample(options);
            body(sample);
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(options.Hardware ? $"{error.Message}\nLeave out --hardware to run on the simulator." : error.Message);
            return 1;
        }
    }

    /// <summary>Starts a panel on virtual chips.</summary>
    public TPanel Simulate<TPanel>()
        where TPanel : IDescribedPanel => Watch(Simulator.Start<TPanel>()).Panel;

    /// <summary>Returns a bus with one virtual chip on it.</summary>
    public SerialBus SimulateBus(ChipDescription chip) => Watch(new VirtualHardware([chip])).Bus;

    public GpioBus OpenBus(int wr, int data, ChipSelect select, int? rd = null) =>
        Open("GPIO", () => new GpioBus(Keep(HostGpio.Open()), wr, data, select, rd));

    public SpiBus OpenSpi(int bus, int[] selects) =>
        Open($"SPI bus {bus}", () => new SpiBus([.. selects.Select(select => Keep(SpiDevice.Create(new SpiConnectionSettings(bus, select))))]));

    public I2cDevice OpenI2c(int bus, int address) =>
        Open($"I2C bus {bus}", () => I2cDevice.Create(new I2cConnectionSettings(bus, address)));

    /// <summary>Shows what the virtual chips have lit. A real display shows itself.</summary>
    public void Show()
    {
        if (_simulator is not null)
        {
            Picture picture = _simulator.Picture;
            _view.Show(picture);
            _gif?.Add(picture, _frameTime);
        }
    }

    /// <summary>Prints a line, and puts later pictures below it.</summary>
    public void Say(string line)
    {
        _view.Dispose();
        Console.WriteLine(line);
        _view = new TerminalView();
    }

    /// <summary>Draws and shows frames until there are enough, or Ctrl+C is pressed.</summary>
    public void Animate(IPanel panel, TimeSpan interval, Action<TimeSpan> draw)
    {
        bool interrupted = false;
        Console.CancelKeyPress += (_, press) => press.Cancel = interrupted = true;

        long shown = 0;
        _frameTime = interval;
        var animator = new Animator(panel) { FrameInterval = interval };
        animator.RunAsync(elapsed =>
        {
            // A recording skips no moment, however slow this machine is.
            draw(_gif is null ? elapsed : shown * interval);

            // The animator would flush after this returns, but the terminal needs the picture now.
            panel.Flush();
            Show();
            return ++shown != Frames && !interrupted;
        }).GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        _view.Dispose();
        _gif?.Dispose();
        while (_opened.TryPop(out IDisposable? opened))
        {
            opened.Dispose();
        }
    }

    private T Open<T>(string port, Func<T> open)
        where T : IDisposable
    {
        try
        {
            return Keep(open());
        }
        catch (Exception error)
        {
            // Each platform's driver has its own kind of exception for a port that is not there.
            throw new IOException($"This machine has no {port} that can be used. {error.Message}", error);
        }
    }

    private T Watch<T>(T simulator)
        where T : VirtualHardware
    {
        _simulator = simulator;
        return Keep(simulator);
    }

    private T Keep<T>(T opened)
        where T : IDisposable
    {
        _opened.Push(opened);
        return opened;
    }
}
