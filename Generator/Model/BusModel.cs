namespace ChipSdk.Generator.Model;

internal abstract record BusModel
{
    public abstract bool CanRead { get; }
}

internal sealed record SerialBusModel : BusModel
{
    public override bool CanRead => true;
}

internal sealed record I2cBusModel : BusModel
{
    public required int FirstAddress { get; init; }

    public required int LastAddress { get; init; }

    public override bool CanRead => true;
}
