using System.Device.Gpio;

namespace ChipSdk;

/// <summary>
/// CS lines on a shift register without a latch. A low level selects each chip that it passes,
/// which does no harm while WR and RD stand still.
/// </summary>
internal sealed class ShiftRegisterSelectLines(GpioPins gpio, int input, int clock, int outputs) : SelectLines
{
    private bool _holdsPowerOnJunk = true;
    private int _firstLow;
    private bool _isOnlyLow;
    private bool? _inputLevel;
    private long _nextEdge;

    public override void Select(ReadOnlySpan<int> chips, Pace pace)
    {
        if (_holdsPowerOnJunk)
        {
            Reset(pace);
        }

        // Chips taken in order cost one clock each, which keeps a flush linear in the length of the chain.
        bool canMoveOn = _isOnlyLow && chips.Length == 1 && _firstLow <= chips[0];
        if (canMoveOn)
        {
            ShiftHighs(chips[0] - _firstLow, pace);
            return;
        }

        int clocks = Math.Max(outputs - _firstLow, chips[^1] + 1);
        int next = chips.Length - 1;
        for (int output = clocks - 1; output >= 0; output--)
        {
            bool isSelected = next >= 0 && chips[next] == output;
            next -= isSelected ? 1 : 0;
            Shift(high: !isSelected, pace);
        }

        _firstLow = chips[0];
        _isOnlyLow = chips.Length == 1;
    }

    public override void EndFrame(ReadOnlySpan<int> chips, Pace pace)
    {
        // A high has to pass over each of the selected chips.
        int longestRun = 1;
        int run = 1;
        for (int index = 1; index < chips.Length; index++)
        {
            run = chips[index] == chips[index - 1] + 1 ? run + 1 : 1;
            longestRun = Math.Max(longestRun, run);
        }

        ShiftHighs(longestRun, pace);
    }

    public override void Rest(Pace pace) => ShiftHighs(outputs - _firstLow, pace);

    public override void Reset(Pace pace)
    {
        _firstLow = 0;
        _isOnlyLow = false;
        _inputLevel = null;
        Rest(pace);
        _holdsPowerOnJunk = false;
    }

    private void ShiftHighs(int count, Pace pace)
    {
        for (int shifted = 0; shifted < count; shifted++)
        {
            Shift(high: true, pace);
        }

        _firstLow = Math.Min(_firstLow + count, outputs);
    }

    // The register shares a cable with WR, so it is clocked no faster. One period is also how long a passing high lasts.
    private void Shift(bool high, Pace pace)
    {
        long halfPeriod = Math.Max(pace.WriteLow, pace.SelectHigh);
        ReadOnlySpan<PinValuePair> levels = [new(clock, false), new(input, high)];
        long fall = gpio.WriteAt(_nextEdge, pace.Clock, _inputLevel == high ? levels[..1] : levels);
        _inputLevel = high;
        _nextEdge = gpio.WriteAt(fall + halfPeriod, pace.Clock, [new(clock, true)]) + halfPeriod;
    }
}
