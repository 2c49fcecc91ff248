namespace ChipSdk.Descriptions;

/// <summary>A generated chip class, whose definition can be had without an instance.</summary>
public interface IDescribedChip
{
    /// <summary>The chip's bus, RAM and commands.</summary>
    static abstract ChipDescription Description { get; }
}
