using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Carries a generated chip's whole definition, so that another assembly can tile or extend it.</summary>
/// <param name="definition">The definition as JSON, with anything that it extends merged in.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledChipAttribute(string definition) : Attribute
{
    /// <summary>The definition as JSON.</summary>
    public string Definition { get; } = definition;
}
