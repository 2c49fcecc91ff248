namespace ChipSdk;

/// <summary>Starts a panel even though a chip is dead.</summary>
public static class TolerantPanel
{
    // A plain constructor must throw, and the very same call inside Start must not. The lambda hands it no argument, so only
    // ambient state can tell it which. Catching the fault would skip the rest of a user's own constructor and any initializer.
    // Once a panel has started, this changes nothing.
    [field: ThreadStatic]
    internal static bool IsStarting { get; private set; }

    /// <summary>Runs a panel's constructor so that a bus fault does not end it. A chip that answers later is brought up to date.</summary>
    /// <param name="create">Calls the constructor on the same thread, as in <c>() => new Sign(devices)</c>.</param>
    public static T Start<T>(Func<T> create)
        where T : IPanel
    {
        ArgumentNullException.ThrowIfNull(create);
        bool wasStarting = IsStarting;
        IsStarting = true;
        try
        {
            return create();
        }
        finally
        {
            IsStarting = wasStarting;
        }
    }
}
