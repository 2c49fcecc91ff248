namespace ChipSdk;

/// <summary>Moves the CS lines. Lists of chips are in ascending order.</summary>
internal abstract class SelectLines
{
    /// <summary>Leaves exactly these chips selected, each at the start of a frame.</summary>
    public abstract void Select(ReadOnlySpan<int> chips, Pace pace);

    /// <summary>Ends the frame of the chips that <see cref="Select"/> was last given.</summary>
    public abstract void EndFrame(ReadOnlySpan<int> chips, Pace pace);

    /// <summary>Leaves no chip selected after a series of frames.</summary>
    public virtual void Rest(Pace pace)
    {
    }

    /// <summary>Leaves no chip selected, whatever state the lines are in.</summary>
    public abstract void Reset(Pace pace);
}
