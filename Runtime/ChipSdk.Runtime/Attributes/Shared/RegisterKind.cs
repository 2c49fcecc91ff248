namespace ChipSdk;

/// <summary>What a readable register holds, which decides the type that reading it returns.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum RegisterKind
{
    /// <summary>Plain bytes.</summary>
    Bytes,

    /// <summary>A <see cref="bool"/> that is true when any bit is set. Beside a key register, it says that a key is waiting.</summary>
    Flag,

    /// <summary>A key matrix, read as a <c>KeyScan</c>.</summary>
    Keys,
}
