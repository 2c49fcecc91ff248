using System.Diagnostics.CodeAnalysis;

namespace ChipSdk.Signs;

/// <summary>
/// Messages that take turns in one zone. Any thread may add, replace and remove them, while one thread draws.
/// A playlist remembers where it is, so show it in one place only.
/// </summary>
public sealed class Playlist : IAnimation
{
    private const int MaxIdLength = 256;

    private readonly Lock _gate = new();
    private readonly MessageQueue _queue;
    private readonly MessageRotation _rotation;
    private readonly TimeSteps _steps = new();
    private readonly bool _hasOwnClock;
    private readonly int _defaultRepeat;

    /// <summary>The frame that messages are laid out for and drawn on; null until the first frame tells the zone's size.</summary>
    private volatile Frame? _picture;

    /// <summary>Creates an empty playlist.</summary>
    /// <param name="timeProvider">The clock by which messages expire, or null for the host's, or else the system's.</param>
    public Playlist(TimeProvider? timeProvider = null)
        : this(timeProvider, Message.UntilRemoved)
    {
    }

    internal Playlist(TimeProvider? timeProvider, int defaultRepeat)
    {
        _queue = new MessageQueue(timeProvider ?? TimeProvider.System);
        _rotation = new MessageRotation(_queue);
        _hasOwnClock = timeProvider is not null;
        _defaultRepeat = defaultRepeat;
    }

    /// <summary>Is raised on the drawing thread at the end of each turn. After a message's last, it has no turns left.</summary>
    public event EventHandler<PlaylistEntry>? Finished;

    /// <summary>The most messages that it takes. The default is 100. Lowering it removes none.</summary>
    public int Capacity
    {
        get;
        set => field = Check.Positive(value, nameof(Capacity));
    } = 100;

    /// <summary>The most characters that it takes in one message, where an icon counts as one. The default is 2,000.</summary>
    public int MaxTextLength
    {
        get;
        set => field = Check.Positive(value, nameof(MaxTextLength));
    } = 2000;

    /// <summary>The number of messages, the one that shows included.</summary>
    public int Count => Locked(static playlist => playlist._queue.Slots.Count);

    /// <summary>The message that the latest frame showed, or null.</summary>
    public Message? Showing => Locked(static playlist => playlist._rotation.Showing?.Message);

    /// <summary>Grows with each change that a saved copy would need, which messages taking turns is not.</summary>
    internal long Version => Locked(static playlist => playlist._queue.Version);

    /// <summary>Returns the messages as they stand now, in the order of their turns.</summary>
    public IReadOnlyList<PlaylistEntry> GetEntries()
    {
        using Lock.Scope scope = Enter();
        return [.. _queue.Slots.Select(_rotation.EntryOf)];
    }

    /// <summary>Ends the turn of the message that is showing, which leaves with its exit effect. Returns false if none is.</summary>
    public bool Skip() => Locked(static playlist => playlist._rotation.Skip());

    /// <summary>Gives a message a turn at the next frame, and tells whether it is there. An interrupted one keeps its place.</summary>
    public bool ShowNow(string id) => WithMessage(id, _rotation.ShowNow);

    /// <summary>Adds a message after those that wait. If one with the same <see cref="Message.Id"/> is there, the new one takes its place.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>, or the id than 256 characters.</exception>
    /// <exception cref="InvalidOperationException">The playlist is full.</exception>
    public void Add(Message message)
    {
        if (WhyTooLong(message) is string tooLong)
        {
            throw new ArgumentException(tooLong, nameof(message));
        }

        if (Put(message) is string full)
        {
            throw new InvalidOperationException(full);
        }
    }

    /// <summary>Does what <see cref="Add"/> does, but past a limit returns false, and a sentence for the sender.</summary>
    public bool TryAdd(Message message, [NotNullWhen(false)] out string? refusal)
    {
        refusal = WhyTooLong(message) ?? Put(message);
        return refusal is null;
    }

    /// <summary>Removes a message, and tells whether it was there. If it is showing, it leaves with its exit effect.</summary>
    public bool Remove(string id) => WithMessage(id, _queue.Remove);

    /// <summary>Removes every message. The one that is showing leaves with its exit effect.</summary>
    public void Clear()
    {
        using Lock.Scope scope = Enter();
        _queue.Clear();
    }

    /// <summary>Moves on by the time since the last call, and replaces all of <paramref name="frame"/> with what shows then.</summary>
    /// <param name="frame">The zone.</param>
    /// <param name="elapsed">The time since the start. If it starts again from zero, the playlist carries on from where it was.</param>
    /// <returns>False if there is nothing to show, and the frame is dark.</returns>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(frame);
        PlaylistEntry? finished;
        MessageScript? showing;
        TimeSpan age;
        TimeSpan? exitStart;
        using (Enter())
        {
            AdaptTo(frame);
            finished = _rotation.Advance(_steps.Next(elapsed));
            (showing, age, exitStart) = (_rotation.Showing?.Script, _rotation.Age, _rotation.ExitStart);
        }

        // The lock is free by now, so a slow handler or callback holds up no thread that adds a message.
        if (finished is PlaylistEntry entry)
        {
            Finished?.Invoke(this, entry);
        }

        showing?.Draw(age, exitStart);
        frame.Clear();
        showing?.Picture.CopyTo(frame);
        return showing is not null;
    }

    /// <summary>Takes the host's clock, and lays every message out again if the zone is not the one that they were laid out for.</summary>
    private void AdaptTo(Frame frame)
    {
        if (frame.Host is not null && !_hasOwnClock)
        {
            _queue.UseClock(frame.Host.Time);
        }

        if (_picture is null || _picture.Size != frame.Size || _picture.Format != frame.Format)
        {
            _picture = Frame.Create(frame.Width, frame.Height, frame.Format);
            foreach (MessageSlot? slot in _queue.Slots.Append(_rotation.Showing))
            {
                LayOut(slot);
            }
        }

        _picture.Host = frame.Host;
    }

    private void LayOut(MessageSlot? slot)
    {
        if (slot is not null && _picture is Frame picture && slot.Script?.Picture != picture)
        {
            slot.Script = new MessageScript(slot.Message, picture);
        }
    }

    private string? WhyTooLong(Message message)
    {
        ArgumentNullException.ThrowIfNull(message);
        if (message.Id?.Length > MaxIdLength)
        {
            return $"The id has {message.Id.Length} characters, but the limit is {MaxIdLength}.";
        }

        return message.Length > MaxTextLength ? $"The text has {message.Length} characters, but the limit is {MaxTextLength}." : null;
    }

    /// <summary>Lays a message out and adds it, or returns why there is no room.</summary>
    private string? Put(Message message)
    {
        var slot = new MessageSlot(message) { TurnsLeft = message.Repeat ?? _defaultRepeat };
        LayOut(slot);
        using Lock.Scope scope = Enter();
        if (_queue.Slots.Count >= Capacity && _queue.Find(message.Id) is null)
        {
            return $"The playlist is full: its limit is {Capacity} messages. Remove one, or wait for one to end.";
        }

        // This does nothing unless the zone changed meanwhile.
        LayOut(slot);
        _rotation.Put(slot);
        return null;
    }

    private bool WithMessage(string id, Action<MessageSlot> change)
    {
        using Lock.Scope scope = Enter();
        if (_queue.Find(Check.NotNull(id)) is not MessageSlot slot)
        {
            return false;
        }

        change(slot);
        return true;
    }

    private T Locked<T>(Func<Playlist, T> read)
    {
        using Lock.Scope scope = Enter();
        return read(this);
    }

    /// <summary>Takes the lock. Messages expire even while nothing draws the playlist.</summary>
    private Lock.Scope Enter()
    {
        Lock.Scope scope = _gate.EnterScope();
        _queue.RemoveExpired();
        return scope;
    }
}
