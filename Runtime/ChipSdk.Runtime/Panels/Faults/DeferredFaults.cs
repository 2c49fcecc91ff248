using System.Runtime.ExceptionServices;

namespace ChipSdk;

/// <summary>
/// Keeps the bus faults that should not be thrown where they happen: on the refresh timer, in a key handler and in an animator's callback.
/// Those belong to a loop that repairs the panel, and an exception would only cut the user's code short.
/// </summary>
internal sealed class DeferredFaults
{
    private readonly Lock _gate = new();
    private readonly List<int> _deferringThreads = new(4);
    private IOException? _latest;

    /// <summary>Makes <see cref="Raise"/> keep this thread's faults, until the result is disposed.</summary>
    public Scope Defer()
    {
        lock (_gate)
        {
            _deferringThreads.Add(Environment.CurrentManagedThreadId);
        }

        return new Scope(this);
    }

    /// <summary>Throws a fault, unless this thread defers it.</summary>
    public void Raise(IOException? fault)
    {
        if (fault is null)
        {
            return;
        }

        lock (_gate)
        {
            if (_deferringThreads.Contains(Environment.CurrentManagedThreadId))
            {
                Keep(fault);
                return;
            }
        }

        ExceptionDispatchInfo.Throw(fault);
    }

    public void Keep(IOException? fault)
    {
        if (fault is not null)
        {
            Volatile.Write(ref _latest, fault);
        }
    }

    /// <summary>Returns the latest fault that was kept, once.</summary>
    public IOException? Take() => Interlocked.Exchange(ref _latest, null);

    public readonly struct Scope(DeferredFaults faults) : IDisposable
    {
        public void Dispose()
        {
            lock (faults._gate)
            {
                faults._deferringThreads.Remove(Environment.CurrentManagedThreadId);
            }
        }
    }
}
