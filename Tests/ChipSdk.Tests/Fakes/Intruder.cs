namespace ChipSdk.Tests.Fakes;

/// <summary>Finds out whether work on a second thread can get into the middle of the first one's transfer.</summary>
internal sealed class Intruder(Action work)
{
    private readonly Thread _thread = new(() => work());
    private bool _hasStarted;
    private bool _gotIn;

    /// <summary>Call it inside a transfer. Only the first call does anything.</summary>
    public void TryToGetIn()
    {
        if (!Interlocked.Exchange(ref _hasStarted, true))
        {
            _thread.Start();
            _gotIn = _thread.Join(TimeSpan.FromMilliseconds(100));
        }
    }

    public void AssertWaitedItsTurn()
    {
        _thread.Join();
        Assert.False(_gotIn);
    }
}
