using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Keeps a glass table with its compiled panel, so that another project can tile the panel without the file.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledGlassAttribute : Attribute
{
    /// <param name="table">What the <see cref="GlassAttribute"/> calls the table.</param>
    /// <param name="commons">The number of commons.</param>
    /// <param name="cells">For each pin that is not a common, its cell on each common; empty where it has none.</param>
    public CompiledGlassAttribute(string table, int commons, params string[] cells)
    {
    }
}
