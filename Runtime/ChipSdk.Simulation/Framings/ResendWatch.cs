namespace ChipSdk.Simulation;

/// <summary>
/// Reports one chip's broken frames. Where WR pulses have a longest time, a host without real time can only give up
/// on a frame that overran and send it again, so there a broken frame is no finding once it has been repeated.
/// </summary>
internal sealed class ResendWatch(ChipState chip, bool forgives)
{
    private const int MostBitsCompared = 4096;

    private readonly List<Finding> _faults = [];
    private List<bool> _frame = [];
    private List<bool> _brokenFrame = [];

    public void Report(FindingKind kind, string message, string variant)
    {
        if (forgives)
        {
            _faults.Add(new Finding(kind, chip.Number, chip.Journal.Now, message, variant));
        }
        else
        {
            chip.Journal.Report(kind, chip.Number, message, variant);
        }
    }

    public void NoteBit(bool bit)
    {
        if (forgives && _frame.Count < MostBitsCompared)
        {
            _frame.Add(bit);
        }
    }

    public void EndFrame()
    {
        if (_frame.Count == 0 && _faults.Count == 0)
        {
            return;
        }

        // An attempt that stops sooner than the broken one settles nothing.
        bool isAttempt = BeginsAlike();
        if (!isAttempt || _frame.Count >= _brokenFrame.Count)
        {
            chip.Journal.SettleProvisional(chip.Number, isConfirmed: !isAttempt);
            _brokenFrame.Clear();
            if (_faults.Count > 0)
            {
                chip.Journal.AddProvisional(chip.Number, [.. _faults]);
                (_frame, _brokenFrame) = (_brokenFrame, _frame);
            }
        }

        _frame.Clear();
        _faults.Clear();
    }

    private bool BeginsAlike() => _brokenFrame.Count > 0 && _frame.Zip(_brokenFrame).All(bits => bits.First == bits.Second);
}
