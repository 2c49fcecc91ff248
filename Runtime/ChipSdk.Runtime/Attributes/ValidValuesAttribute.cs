using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Makes any other constant a compile error where it is passed or assigned.</summary>
/// <param name="values">The enum values that are allowed.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValidValuesAttribute(params object[] values) : Attribute
{
    /// <summary>The enum values that are allowed.</summary>
    public IReadOnlyList<object> Values { get; } = values;
}
