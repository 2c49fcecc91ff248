using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>
/// A panel's way to its chips. What is queued may be held back until <see cref="Commit"/>, and then goes out in any order,
/// except that the first chip's share leads.
/// </summary>
internal abstract class PanelLink
{
    /// <summary>Whether chips that are given the same bits take them in one frame.</summary>
    public abstract bool CanBroadcast { get; }

    public abstract ChipLink this[int chip] { get; }

    /// <summary>Queues commands, at most once for each chip between commits.</summary>
    public abstract void QueueCommands(int chip, ReadOnlySpan<CommandCode> commands);

    public abstract void QueueWrite(int chip, ReadOnlySpan<byte> image, WordRun run);

    public virtual void Commit()
    {
    }

    /// <summary>Ends an operation, and throws a fault that was held back so that the other chips could get their share.</summary>
    public virtual void ThrowIfAChipFailed()
    {
    }

    /// <summary>Assumes nothing of the hardware between the host and the chips.</summary>
    public virtual void DistrustLines()
    {
    }

    public abstract RunPlanner PlannerFor(int chip);
}
