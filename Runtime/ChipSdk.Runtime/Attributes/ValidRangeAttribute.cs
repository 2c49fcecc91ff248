using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Makes a constant outside the range a compile error where it is passed or assigned.</summary>
/// <param name="from">The lowest value.</param>
/// <param name="to">The highest value.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValidRangeAttribute(int from, int to) : Attribute
{
    /// <summary>The lowest value.</summary>
    public int From { get; } = from;

    /// <summary>The highest value.</summary>
    public int To { get; } = to;
}
