using System.Collections.Concurrent;

namespace ChipSdk.Tests.Panels.Keys;

/// <summary>Runs an asynchronous loop on the test's own thread, so that it has always finished with one moment before the next.</summary>
internal sealed class Loop : SynchronizationContext
{
    private readonly ConcurrentQueue<(SendOrPostCallback Work, object? State)> _posted = new();
    private Task _task = Task.CompletedTask;

    public Loop(Func<Task> start) => Run(() => _task = start());

    public void Advance(TestClock time, int milliseconds)
    {
        for (int passed = 0; passed < milliseconds; passed++)
        {
            time.Advance(TimeSpan.FromMilliseconds(1));
            RunPosted();
        }
    }

    public Task End()
    {
        RunPosted();
        return _task;
    }

    public override void Post(SendOrPostCallback d, object? state) => _posted.Enqueue((d, state));

    private void RunPosted()
    {
        while (_posted.TryDequeue(out (SendOrPostCallback Work, object? State) posted))
        {
            SynchronizationContext? before = Current;
            SetSynchronizationContext(this);
            posted.Work(posted.State);
            SetSynchronizationContext(before);
        }
    }

    private void Run(Action start)
    {
        Post(_ => start(), null);
        RunPosted();
    }
}
