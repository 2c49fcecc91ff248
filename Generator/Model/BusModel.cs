namespace ChipSdk.Generator.Model;

/// <summary>A framing on wires, with a delay in nanoseconds. The kind of the pair also names its attribute and its description.</summary>
internal sealed record BusModel(string Kind, WiresModel Wires, FramingModel Framing, int PowerOnDelay)
{
    public bool CanRead => Framing.Read is not null;

    /// <summary>Whether a chip is picked by a select line, and not by an address.</summary>
    public bool HasSelect => Wires is SelectWiresModel;
}

internal abstract record WiresModel;

/// <summary>A select, a clock and data, on GPIO pins or an SPI port.</summary>
internal sealed record SelectWiresModel(TimingModel Timing, bool LsbFirst, bool SeparateDataOut) : WiresModel;

/// <summary>I2C, with its fastest clock in hertz; 0 if that is not known.</summary>
internal sealed record I2cWiresModel(int FirstAddress, int LastAddress, int MaxClock) : WiresModel;

/// <summary>What opens a write and a read of display RAM, and the lengths in bits that a command may have, shortest first.</summary>
internal abstract record FramingModel(BitPattern Write, BitPattern? Read, int AddressBits, EquatableArray<int> CommandLengths)
{
    /// <summary>Whether frames are whole bytes that open with a command or a pointer, so that there can be more to read than display RAM.</summary>
    public bool HasPointers => this is ByteFramingModel;
}

/// <summary>ID bits, then commands, or an address and words.</summary>
internal sealed record IdFramingModel(BitPattern CommandId, BitPattern Write, BitPattern? Read, int AddressBits, int CommandBits)
    : FramingModel(Write, Read, AddressBits, [CommandBits]);

/// <summary>One command, or a pointer and data. The chip starts each answer with its dummy bytes.</summary>
internal sealed record ByteFramingModel(BitPattern Write, BitPattern? Read, EquatableArray<int> CommandLengths, int DummyBytes)
    : FramingModel(Write, Read, Write.AddressBits, CommandLengths);
