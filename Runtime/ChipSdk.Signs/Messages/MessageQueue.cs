namespace ChipSdk.Signs;

/// <summary>A playlist's messages in the order of their turns, and their lifetimes. The playlist's lock guards it.</summary>
internal sealed class MessageQueue(TimeProvider time)
{
    private static readonly TimeSpan s_never = TimeSpan.MaxValue;

    private static readonly Comparer<MessageSlot> s_order = Comparer<MessageSlot>.Create(
        static (first, second) => (second.Message.Priority, first.Ticket).CompareTo((first.Message.Priority, second.Ticket)));

    private readonly List<MessageSlot> _slots = [];
    private readonly Dictionary<string, MessageSlot> _byId = [];
    private TimeProvider _time = time;
    private long _clockTakenAt = time.GetTimestamp();
    private TimeSpan _timeOnEarlierClocks;
    private long _lastTicket;

    /// <summary>Nothing expires before this, so most calls need not look at every message.</summary>
    private TimeSpan _nextExpiry = s_never;

    public IReadOnlyList<MessageSlot> Slots => _slots;

    /// <summary>Grows with each change, other than messages taking turns.</summary>
    public long Version { get; private set; }

    private TimeSpan Now => _timeOnEarlierClocks + _time.GetElapsedTime(_clockTakenAt);

    /// <summary>Changes the clock. Each message keeps what is left of its lifetime.</summary>
    public void UseClock(TimeProvider clock)
    {
        if (clock != _time)
        {
            (_timeOnEarlierClocks, _time, _clockTakenAt) = (Now, clock, clock.GetTimestamp());
        }
    }

    public MessageSlot? Find(string? id) => id is null ? null : _byId.GetValueOrDefault(id);

    public TimeSpan? LifetimeLeft(MessageSlot slot) =>
        slot.Message.Lifetime is null ? null : TimeSpan.FromTicks(Math.Max(1, (slot.Expiry - Now).Ticks));

    /// <summary>Adds a message after those of its priority, or puts it in the place of the one with its id.</summary>
    public void Put(MessageSlot slot)
    {
        MessageSlot? replaced = Find(slot.Message.Id);
        if (replaced is not null)
        {
            Remove(replaced);
        }

        TimeSpan now = Now;
        slot.Expiry = slot.Message.Lifetime is TimeSpan lifetime && lifetime < s_never - now ? now + lifetime : s_never;
        _nextExpiry = slot.Expiry < _nextExpiry ? slot.Expiry : _nextExpiry;
        Insert(slot, replaced?.Ticket ?? ++_lastTicket);
        if (slot.Message.Id is string id)
        {
            _byId[id] = slot;
        }

        Version++;
    }

    /// <summary>Sends a message to the back after its turn, or removes it after its last.</summary>
    public void EndTurn(MessageSlot slot, bool isCounted)
    {
        if (isCounted && slot.TurnsLeft != Message.UntilRemoved)
        {
            slot.TurnsLeft--;
            Version++;
        }

        if (slot.TurnsLeft == 0)
        {
            Remove(slot);
            return;
        }

        _slots.RemoveAt(_slots.BinarySearch(slot, s_order));
        Insert(slot, ++_lastTicket);
    }

    public void Remove(MessageSlot slot)
    {
        _slots.RemoveAt(_slots.BinarySearch(slot, s_order));
        slot.TurnsLeft = 0;
        if (slot.Message.Id is string id)
        {
            _byId.Remove(id);
        }

        Version++;
    }

    public void RemoveExpired()
    {
        if (_nextExpiry != s_never && Now >= _nextExpiry)
        {
            RemoveUpTo(Now);
        }
    }

    public void Clear() => RemoveUpTo(s_never);

    private void RemoveUpTo(TimeSpan expiry)
    {
        _nextExpiry = s_never;
        for (int i = _slots.Count - 1; i >= 0; i--)
        {
            if (_slots[i].Expiry <= expiry)
            {
                Remove(_slots[i]);
            }
            else if (_slots[i].Expiry < _nextExpiry)
            {
                _nextExpiry = _slots[i].Expiry;
            }
        }
    }

    private void Insert(MessageSlot slot, long ticket)
    {
        slot.Ticket = ticket;
        _slots.Insert(~_slots.BinarySearch(slot, s_order), slot);
    }
}
