using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Makes a constant outside the range a compile error where it is passed or assigned.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValidRangeAttribute : Attribute
{
    /// <param name="from">The lowest value.</param>
    /// <param name="to">The highest value.</param>
    public ValidRangeAttribute(int from, int to)
    {
    }
}
