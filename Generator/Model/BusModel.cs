namespace ChipSdk.Generator.Model;

internal abstract record BusModel
{
    public abstract bool CanRead { get; }

    /// <summary>The length of a RAM address.</summary>
    public required int AddressBits { get; init; }

    /// <summary>The lengths in bits that a command may have, shortest first.</summary>
    public required EquatableArray<int> CommandLengths { get; init; }

    /// <summary>In nanoseconds.</summary>
    public int PowerOnDelay { get; init; }
}

internal sealed record SerialBusModel : BusModel
{
    public required BitPattern CommandId { get; init; }

    public required BitPattern WriteId { get; init; }

    public BitPattern? ReadId { get; init; }

    public required TimingModel Timing { get; init; }

    public override bool CanRead => ReadId is not null;
}

internal sealed record I2cBusModel : BusModel
{
    public required int FirstAddress { get; init; }

    public required int LastAddress { get; init; }

    public required BitPattern WritePointer { get; init; }

    public BitPattern? ReadPointer { get; init; }

    /// <summary>In hertz; 0 if it is not known.</summary>
    public int MaxClock { get; init; }

    public override bool CanRead => ReadPointer is not null;
}
