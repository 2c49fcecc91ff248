namespace ChipSdk.Signs;

/// <summary>A message in a <see cref="Playlist"/>, as it stood at one moment.</summary>
public readonly struct PlaylistEntry
{
    /// <summary>The message.</summary>
    public Message Message { get; internal init; }

    /// <summary>The turns that it has yet to finish, or <see cref="Message.UntilRemoved"/>. It is 0 for a message that is gone.</summary>
    public int TurnsLeft { get; internal init; }

    /// <summary>The time until it expires, or null if it never does.</summary>
    public TimeSpan? LifetimeLeft { get; internal init; }

    /// <summary>Whether it is having its turn.</summary>
    public bool IsShowing { get; internal init; }
}
