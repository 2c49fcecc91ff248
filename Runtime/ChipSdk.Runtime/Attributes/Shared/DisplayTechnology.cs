namespace ChipSdk;

/// <summary>What a chip drives, which decides how the simulator draws it.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum DisplayTechnology
{
    /// <summary>Light-emitting diodes.</summary>
    Led,

    /// <summary>Liquid-crystal glass.</summary>
    Lcd,

    /// <summary>A vacuum fluorescent display, whose grids are its COMs.</summary>
    Vfd,
}
