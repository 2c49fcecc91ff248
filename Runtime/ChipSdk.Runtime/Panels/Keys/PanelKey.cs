namespace ChipSdk;

/// <summary>A named key. Its state changes, and its events are raised, when its <see cref="Keypad"/> is polled.</summary>
public sealed class PanelKey
{
    private TimeSpan _held;
    private TimeSpan _unseen;
    private TimeSpan _nextRepeat;

    internal PanelKey(KeyDescription wiring, int index, PanelKeypad keypad)
    {
        Wiring = wiring;
        Index = index;
        Keypad = keypad;
    }

    /// <summary>The key went down.</summary>
    public event Action<PanelKey>? Pressed;

    /// <summary>The key came up.</summary>
    public event Action<PanelKey>? Released;

    /// <summary>The key has been down for <see cref="PanelKeypad.LongPressTime"/>. It is raised once for each press.</summary>
    public event Action<PanelKey>? LongPressed;

    /// <summary>The key is still down. It is raised with the long press, and then after each <see cref="PanelKeypad.RepeatInterval"/>.</summary>
    public event Action<PanelKey>? Repeated;

    /// <summary>The name that the panel gives it.</summary>
    public string Name => Wiring.Name;

    /// <summary>Its place among the panel's keys, from 0, in the order in which they are declared.</summary>
    public int Index { get; }

    /// <summary>All the panel's keys.</summary>
    public PanelKeypad Keypad { get; }

    /// <summary>Whether it is down.</summary>
    public bool IsDown { get; private set; }

    /// <summary>Whether the current or last press became a long one. A handler of <see cref="Released"/> can tell a tap by it.</summary>
    public bool IsLongPress { get; private set; }

    internal KeyDescription Wiring { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>
    /// A press counts at once, since a chip that remembers presses shows a short one in a single read.
    /// A release counts only when the key has stayed up, which hides the bounce of both.
    /// </summary>
    internal void Update(bool isSeen, TimeSpan sinceLastPoll)
    {
        _held += sinceLastPoll;
        _unseen = isSeen ? TimeSpan.Zero : _unseen + sinceLastPoll;
        if (isSeen && !IsDown)
        {
            (IsDown, IsLongPress, _held) = (true, false, TimeSpan.Zero);
            Pressed?.Invoke(this);
        }
        else if (isSeen)
        {
            Hold();
        }
        else if (IsDown && _unseen >= Keypad.DebounceTime)
        {
            IsDown = false;
            Released?.Invoke(this);
        }
    }

    private void Hold()
    {
        if (!IsLongPress && _held >= Keypad.LongPressTime)
        {
            (IsLongPress, _nextRepeat) = (true, _held);
            LongPressed?.Invoke(this);
        }

        if (IsLongPress && _held >= _nextRepeat)
        {
            // Repeats keep their pace whatever the polls' is, but those that a late poll missed are dropped.
            _nextRepeat += Keypad.RepeatInterval;
            _nextRepeat = _nextRepeat > _held ? _nextRepeat : _held + Keypad.RepeatInterval;
            Repeated?.Invoke(this);
        }
    }
}
