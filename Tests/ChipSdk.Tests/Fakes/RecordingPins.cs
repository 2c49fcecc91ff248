using System.Device.Gpio;
using System.Text;

namespace ChipSdk.Tests.Fakes;

/// <summary>
/// Records the bits that a serial chip would take, knowing nothing of any chip: DATA at each rising WR,
/// and an <c>r</c> for each falling RD, from a select going low until one goes high.
/// </summary>
internal sealed class RecordingPins : FakeGpioDriver
{
    public const int Wr = 1;
    public const int Data = 2;
    public const int Rd = 3;
    public const int FirstSelect = 10;

    private readonly Dictionary<int, bool> _levels = [];
    private readonly StringBuilder _bits = new();
    private readonly SortedSet<int> _selected = [];
    private readonly Queue<char> _answer = new();
    private bool _answerBit;

    /// <summary>The time of the bus that <see cref="CreateBus"/> makes.</summary>
    public TestClock Time { get; } = new(step: 1000);

    /// <summary>The bits of each frame.</summary>
    public List<string> Frames { get; } = [];

    /// <summary>The selects of each frame, such as <c>0,1</c>.</summary>
    public List<string> Selects { get; } = [];

    /// <summary>Every write, with the level that it gave.</summary>
    public List<(int Pin, bool High)> Writes { get; } = [];

    /// <summary>Runs before each write takes effect.</summary>
    public Action<int, bool>? BeforeWrite { get; set; }

    public int Clocks => Frames.Sum(frame => frame.Length);

    /// <summary>Removes the spaces and dashes that make a literal readable.</summary>
    public static string Bits(string spaced) => spaced.Replace(" ", "").Replace("-", "");

    public GpioBus CreateBus(int chips = 1, bool withRd = true)
    {
        var select = ChipSelect.Pins([.. Enumerable.Range(FirstSelect, chips)]);
        var bus = new GpioBus(new GpioController(this), Wr, Data, select, withRd ? Rd : null) { Clock = new BusClock(Time) };
        Clear();
        return bus;
    }

    /// <summary>Gives the bits that the next reads see, in wire order.</summary>
    public void Answer(string bits)
    {
        foreach (char bit in Bits(bits))
        {
            _answer.Enqueue(bit);
        }
    }

    public bool IsHigh(int pin) => _levels.GetValueOrDefault(pin, true);

    public void Clear()
    {
        Frames.Clear();
        Selects.Clear();
        Writes.Clear();
    }

    protected override PinValue Read(int pinNumber) => _answerBit;

    protected override void Write(int pinNumber, PinValue value)
    {
        bool high = value == PinValue.High;
        BeforeWrite?.Invoke(pinNumber, high);
        Writes.Add((pinNumber, high));
        if (high == IsHigh(pinNumber))
        {
            return;
        }

        _levels[pinNumber] = high;
        if (pinNumber >= FirstSelect)
        {
            MoveSelect(pinNumber - FirstSelect, high);
        }
        else if (pinNumber == Wr && high && _selected.Count > 0)
        {
            _bits.Append(IsHigh(Data) ? '1' : '0');
        }
        else if (pinNumber == Rd && !high)
        {
            _bits.Append('r');
            _answerBit = _answer.TryDequeue(out char bit) && bit == '1';
        }
    }

    private void MoveSelect(int select, bool high)
    {
        if (!high)
        {
            _selected.Add(select);
            return;
        }

        if (_bits.Length > 0)
        {
            Frames.Add(_bits.ToString());
            Selects.Add(string.Join(',', _selected));
            _bits.Clear();
        }

        _selected.Remove(select);
    }
}
