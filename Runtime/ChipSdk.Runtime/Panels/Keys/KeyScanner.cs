namespace ChipSdk;

/// <summary>Reads the keys of one chip, and keeps them as they are through a short fault.</summary>
internal sealed class KeyScanner(PanelDriver driver, ChipDescription description, int chip, PanelKey[] keys)
{
    private readonly int _register = description.Registers.TakeWhile(register => register.Kind != RegisterKind.Keys).Count();

    /// <summary>Whether the chip may still remember presses from before the panel started.</summary>
    private bool _hasOldPresses = description.Registers.First(register => register.Kind == RegisterKind.Keys).ClearsOnRead;

    public int Chip => chip;

    public FaultTracker Faults { get; set; } = new(TimeProvider.System);

    public void DiscardOldPresses()
    {
        try
        {
            if (_hasOldPresses)
            {
                driver.ReadKeys(Chip, _register);
                _hasOldPresses = false;
            }
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The first poll discards them, or says what is not wired.
        }
    }

    public void Poll(TimeSpan sinceLastPoll)
    {
        bool wasFailing = Faults.Current is not null;
        KeyScan? scan = TryRead();
        bool isFailing = Faults.Current is not null;
        if (isFailing != wasFailing)
        {
            driver.MarkOutOfSync(Chip);
        }

        // A chip that is just back may not be scanning yet, so only what it reports as pressed counts.
        // The keys of one that stays dead come up, so that none is taken for held for ever.
        bool canRelease = isFailing ? Faults.IsLasting : !wasFailing;
        foreach (PanelKey key in keys)
        {
            bool isSeen = scan?.IsPressed(key.Wiring.Line, key.Wiring.Key) ?? false;
            if (isSeen || canRelease)
            {
                key.Update(isSeen, sinceLastPoll);
            }
        }
    }

    private KeyScan? TryRead()
    {
        try
        {
            KeyScan scan = driver.ReadKeys(Chip, _register);
            Faults.Report(null);
            bool isOld = _hasOldPresses;
            _hasOldPresses = false;
            return isOld ? null : scan;
        }
        catch (IOException fault)
        {
            Faults.Report(fault);
            driver.Faults.Keep(fault);
            return null;
        }
    }
}
