using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Makes any other constant a compile error where it is passed or assigned.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValidValuesAttribute : Attribute
{
    /// <param name="values">The enum values that are allowed.</param>
    public ValidValuesAttribute(params object[] values)
    {
    }
}
