namespace ChipSdk.Hosting;

/// <summary>
/// A hosted panel cannot start, because its configuration is wrong or a port cannot be opened. The message says what to change.
/// </summary>
public sealed class PanelStartException : Exception
{
    internal PanelStartException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Returns the message alone. The host prints this, and a stack trace would hide what the user has to change.</summary>
    public override string ToString() => Message;
}
