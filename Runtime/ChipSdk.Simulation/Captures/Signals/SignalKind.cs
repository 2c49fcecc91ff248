namespace ChipSdk.Simulation.Captures;

/// <summary>What a signal's name suggests that it is.</summary>
internal enum SignalKind
{
    Other,
    Wr,
    Rd,
    Data,
    Select,
    RegisterClock,
    SpiClock,

    /// <summary>A plain CLK: WR on some boards, and the shift register's clock on others.</summary>
    Clock,
    Scl,
    Sda,
}
