namespace ChipSdk.Signs;

/// <summary>A message's place in a playlist.</summary>
internal sealed class MessageSlot(Message message)
{
    public Message Message => message;

    /// <summary>Null until the playlist knows its zone.</summary>
    public MessageScript? Script { get; set; }

    public int TurnsLeft { get; set; }

    /// <summary>Among messages of one priority, the lowest ticket has the next turn.</summary>
    public long Ticket { get; set; }

    /// <summary>When it expires, by its queue's time.</summary>
    public TimeSpan Expiry { get; set; }
}
