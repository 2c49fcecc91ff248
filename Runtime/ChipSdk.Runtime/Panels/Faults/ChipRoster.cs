namespace ChipSdk;

/// <summary>
/// Keeps the status of each of a panel's chips. An operation serves the chips of each status in turn. A chip that fails
/// gets no more of that operation, since a later command could light junk, while the others get all of it.
/// Chips that share all their lines fail together.
/// </summary>
internal sealed class ChipRoster(int chips, bool failTogether)
{
    private readonly Entry[] _chips = [.. Enumerable.Repeat(new Entry(ChipStatus.New, HasFailed: false, FailedLastTime: false), chips)];
    private ChipStatus _present = ChipStatus.New;
    private ChipStatus _served;
    private ChipIOException? _firstFault;

    /// <summary>Set during an operation, so that it stays set if any exception cuts one short.</summary>
    private bool _isUnderWay;

    public bool AreAllInSync => _present == ChipStatus.InSync;

    public void Begin()
    {
        if (_isUnderWay)
        {
            MarkOutOfSync();
        }

        _isUnderWay = true;
    }

    /// <summary>Makes what is sent next go to the chips of one status, and says whether there are any.</summary>
    public bool Serve(ChipStatus status)
    {
        _served = status;
        return (_present & status) != 0;
    }

    public bool IsServed(int chip) => _chips[chip].Status == _served && !_chips[chip].HasFailed;

    /// <summary>Whether a chip failed in the last operation.</summary>
    public bool IsFailing(int chip) => _chips[chip].FailedLastTime;

    public void MarkFailed(int chip, ChipIOException fault)
    {
        _firstFault ??= fault;
        foreach (ref Entry entry in failTogether ? _chips : _chips.AsSpan(chip, 1))
        {
            entry.HasFailed = true;
        }
    }

    /// <summary>Ends an operation, and returns its first fault.</summary>
    public ChipIOException? End()
    {
        _isUnderWay = false;
        return _firstFault is null && AreAllInSync ? null : Settle();
    }

    /// <summary>Makes the next operation send everything to one chip, or to all.</summary>
    public void MarkOutOfSync(int? onlyChip = null) => ChangeStatus(ChipStatus.InSync | ChipStatus.Waking, ChipStatus.OutOfSync, onlyChip);

    public void ChangeStatus(ChipStatus from, ChipStatus to, int? onlyChip = null)
    {
        _present = 0;
        for (int chip = 0; chip < _chips.Length; chip++)
        {
            if (chip == (onlyChip ?? chip) && (_chips[chip].Status & from) != 0)
            {
                _chips[chip].Status = to;
            }

            _present |= _chips[chip].Status;
        }
    }

    private ChipIOException? Settle()
    {
        ChipIOException? fault = _firstFault;
        _firstFault = null;
        fault?.FailedChips = [.. Enumerable.Range(0, _chips.Length).Where(chip => _chips[chip].HasFailed)];

        bool isNewFault = false;
        _present = 0;
        foreach (ref Entry chip in _chips.AsSpan())
        {
            isNewFault |= chip.HasFailed && !chip.FailedLastTime;
            ChipStatus ifFailed = chip.Status == ChipStatus.New ? ChipStatus.New : ChipStatus.OutOfSync;
            chip = new Entry(chip.HasFailed ? ifFailed : ChipStatus.InSync, HasFailed: false, FailedLastTime: chip.HasFailed);
            _present |= chip.Status;
        }

        // What struck one chip may have cost the others their power. That is suspected once, and not for as long as the chip stays dead.
        if (isNewFault)
        {
            MarkOutOfSync();
        }

        return fault;
    }

    private record struct Entry(ChipStatus Status, bool HasFailed, bool FailedLastTime);
}
