namespace ChipSdk;

/// <summary>What a panel knows of one of its chips.</summary>
[Flags]
internal enum ChipStatus
{
    /// <summary>It has never been started.</summary>
    New = 1,

    /// <summary>It was put to sleep, and is to be lit again.</summary>
    Waking = 2,

    /// <summary>It may be in any state, and may be lit.</summary>
    OutOfSync = 4,

    /// <summary>It has the panel's settings and picture.</summary>
    InSync = 8,
}
