using System.Device.Gpio;

namespace ChipSdk.Tests.Fakes;

/// <summary>A chip with one clock, as far as its pins show: it notes each edge with its virtual time, and answers from the falling edge.</summary>
internal sealed class ClockedPins : FakeGpioDriver
{
    public const int Clock = 1;
    public const int Data = 2;
    public const int DataOut = 3;
    public const int Select = 4;

    private readonly bool[] _isLow = new bool[Select + 1];
    private string _answer = "";
    private int _answerPin;
    private int _answerFrom;

    public TestClock Time { get; } = new(step: 10);

    public List<long> Falls { get; } = [];

    public List<long> Rises { get; } = [];

    /// <summary>DATA at each rising edge, or <c>z</c> where the host did not drive it.</summary>
    public string Bits { get; private set; } = "";

    public GpioBus CreateBus(int? dataOut = null)
    {
        var bus = new GpioBus(new GpioController(this), Clock, Data, ChipSelect.Pins(Select)) { Clock = new BusClock(Time), DataOut = dataOut };

        // Chips that are made from here on wait for power-on in large steps.
        Time.Step = 1_000_000;
        return bus;
    }

    /// <summary>Gives the bits that a pin shows, one at each falling edge, once the host has sent so many.</summary>
    public void Answer(int pin, int afterBits, string bits) => (_answerPin, _answerFrom, _answer) = (pin, afterBits, RecordingPins.Bits(bits));

    protected override PinValue Read(int pinNumber) => pinNumber == _answerPin && _answer[Falls.Count - 1 - _answerFrom] == '1';

    protected override void Write(int pinNumber, PinValue value)
    {
        Time.Step = 10;
        bool isLow = value == PinValue.Low;
        if (pinNumber == Clock && isLow != _isLow[Clock])
        {
            (isLow ? Falls : Rises).Add(Time.Now);
            bool isDriven = GetPinMode(Data) == PinMode.Output;
            Assert.False(isDriven && _answerPin == Data && Falls.Count > _answerFrom, "Both ends drive DATA.");
            Bits += isLow ? "" : !isDriven ? "z" : _isLow[Data] ? "0" : "1";
        }

        _isLow[pinNumber] = isLow;
    }
}
