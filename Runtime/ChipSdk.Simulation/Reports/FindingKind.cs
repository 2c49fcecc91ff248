namespace ChipSdk.Simulation;

/// <summary>What kind of mistake a <see cref="Finding"/> is.</summary>
public enum FindingKind
{
    /// <summary>A pulse, a gap, a wait or the I2C clock broke a limit of the chip's definition.</summary>
    Timing,

    /// <summary>A frame ended inside its ID, its address, a command or a word.</summary>
    FrameCutShort,

    /// <summary>The chip got bits that are none of its commands or frames.</summary>
    UnknownCommand,

    /// <summary>A read or write began past the end of RAM, or ran past it on a chip that does not promise to wrap.</summary>
    AddressPastRam,

    /// <summary>The display came on while RAM still held junk from power-on.</summary>
    LitBeforeWritten,

    /// <summary>A picture was written, but the display was never on.</summary>
    NeverLit,

    /// <summary>A slave is on, but no master gives it a clock.</summary>
    SlaveWithoutMaster,

    /// <summary>DATA was driven from both ends, or by two chips.</summary>
    DataContention,

    /// <summary>The chip is not in the RAM mode that the board is wired for.</summary>
    WrongMode,

    /// <summary>The chip's commons are not the kind of output that the board is wired for.</summary>
    WrongDrive,

    /// <summary>The chip ignored traffic because its oscillator was off.</summary>
    IgnoredInStandby,

    /// <summary>An I2C transfer was not acknowledged.</summary>
    NoAcknowledge,

    /// <summary>There were more different findings than are kept. This one counts the rest.</summary>
    TooManyFindings,

    /// <summary>Two masters drive the clock lines of one cascade.</summary>
    TwoMasters,

    /// <summary>RAM was written or read while a command that must come first was not in force.</summary>
    MissingCommand,

    /// <summary>A chip was changed between master and slave while its oscillator ran, which its datasheet forbids.</summary>
    ChangedWhileRunning,

    /// <summary>A capture holds nothing for the chips, or a select stays low all through it.</summary>
    NoTraffic,
}
