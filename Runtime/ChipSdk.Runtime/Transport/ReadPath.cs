using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The lines on which a chip with a select answers a read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ReadPath
{
    /// <summary>On DATA, clocked by RD.</summary>
    ReadClock,

    /// <summary>On DATA, clocked by WR.</summary>
    DataLine,

    /// <summary>On a DO pin of its own, clocked by WR.</summary>
    DataOutLine,
}
