namespace ChipSdk.Signs;

/// <summary>Whose turn it is in a playlist, and how far that turn has come. The playlist's lock guards it.</summary>
internal sealed class MessageRotation(MessageQueue queue)
{
    /// <summary>The message that is to have the next turn, whatever its place.</summary>
    private MessageSlot? _requested;

    private bool _isTurnCounted;
    private bool _isSkipped;
    private bool _isInterrupted;

    /// <summary>The message that shows, which may have been removed and be on its way out.</summary>
    public MessageSlot? Showing { get; private set; }

    /// <summary>The time since its turn began.</summary>
    public TimeSpan Age { get; private set; }

    /// <summary>The age at which its last exit begins, once that is settled.</summary>
    public TimeSpan? ExitStart { get; private set; }

    public void Put(MessageSlot slot)
    {
        MessageSlot? replaced = queue.Find(slot.Message.Id);
        queue.Put(slot);
        if (_requested is not null && _requested == replaced)
        {
            _requested = slot;
        }
        else if (slot.Message.Priority > _requested?.Message.Priority)
        {
            _requested = null;
        }

        // The turn goes on, so that frequent updates starve no other message. It is not counted, as it showed only part of the new one.
        if (Showing is not null && Showing == replaced)
        {
            Showing = slot;
            _isTurnCounted = false;
        }

        _isInterrupted |= slot.Message.Priority > Showing?.Message.Priority;
    }

    public bool Skip()
    {
        _isSkipped = true;
        return Showing is not null;
    }

    public void ShowNow(MessageSlot slot) => (_requested, _isInterrupted) = (slot, true);

    public PlaylistEntry EntryOf(MessageSlot slot) =>
        new() { Message = slot.Message, TurnsLeft = slot.TurnsLeft, LifetimeLeft = queue.LifetimeLeft(slot), IsShowing = slot == Showing };

    /// <summary>
    /// Moves on by <paramref name="step"/>, and returns the message whose turn ended, if one did.
    /// However long the step is, at most one turn ends, so no message is passed over unseen.
    /// </summary>
    public PlaylistEntry? Advance(TimeSpan step)
    {
        PlaylistEntry? finished = null;
        if (Showing is MessageSlot showing)
        {
            ExitStart ??= SettleExit(showing, Age + step);
            Age += step;

            // An interrupted message keeps its place and starts its turn again, unless it was about to leave.
            if (Age >= ExitStart + showing.Script!.ExitTime || (_isInterrupted && ExitStart is not null))
            {
                finished = EndTurn(showing);
            }
            else if (_isInterrupted)
            {
                Showing = null;
            }
        }

        if (Showing is null && queue.Slots.Count > 0)
        {
            Showing = _requested is { TurnsLeft: > 0 } ? _requested : queue.Slots[0];
            (_requested, _isTurnCounted, _isSkipped, _isInterrupted) = (null, true, false, false);
            Age = TimeSpan.Zero;
            ExitStart = null;
        }

        return finished;
    }

    private static TimeSpan Later(TimeSpan first, TimeSpan second) => first > second ? first : second;

    private TimeSpan? SettleExit(MessageSlot showing, TimeSpan nextAge)
    {
        MessageScript script = showing.Script!;
        if (_isSkipped || showing.TurnsLeft == 0)
        {
            return Later(script.EntryTime, Age);
        }

        // A message that would only make way for itself stands still.
        bool isAlone = queue.Slots[0] == showing && (queue.Slots.Count == 1 || queue.Slots[1].Message.Priority < showing.Message.Priority);
        bool rests = isAlone && showing.TurnsLeft == Message.UntilRemoved && script.CanRest;
        return nextAge >= script.LastExit && !rests ? Later(script.LastExit, Age) : null;
    }

    private PlaylistEntry EndTurn(MessageSlot ended)
    {
        if (ended.TurnsLeft > 0)
        {
            queue.EndTurn(ended, _isTurnCounted || _isSkipped);
        }

        Showing = null;
        return EntryOf(ended);
    }
}
