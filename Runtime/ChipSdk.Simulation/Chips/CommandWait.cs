namespace ChipSdk.Simulation;

/// <summary>Holds one chip's traffic to the quiet time that a command asks for after itself.</summary>
internal sealed class CommandWait(ChipState chip)
{
    private CommandDescription? _command;
    private long _began;

    /// <summary>Starts the wait of a command that has just arrived; null ends the one that runs.</summary>
    public void Begin(CommandDescription? command)
    {
        _command = command?.Wait > 0 ? command : null;
        _began = chip.Journal.Now;
    }

    /// <summary>Ends the wait because traffic for the chip has come, and reports it if that was too soon.</summary>
    public void End()
    {
        long waited = chip.Journal.Now - _began;
        if (_command is not null && chip.Journal.Tolerance.IsTooShort(waited, _command.Wait))
        {
            string wait = Nanoseconds.Describe(_command.Wait);
            if (chip.IsInCapture)
            {
                // Where a datasheet gives no time, a definition takes a safe one, and working drivers take less.
                chip.Journal.Note($"Traffic followed {_command.Name} sooner than the {wait} that the definition waits. "
                    + "That wait may be longer than the chip needs.");
            }
            else
            {
                string message = $"Traffic came only {Nanoseconds.Describe(waited)} after {_command.Name}, but the chip needs {wait}.";
                chip.Journal.Report(FindingKind.Timing, chip.Number, message, variant: _command.Name);
            }
        }

        _command = null;
    }
}
