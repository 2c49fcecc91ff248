using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>Keeps a glass table with its compiled panel, so that another project can tile the panel without the file.</summary>
/// <param name="table">What the <see cref="GlassAttribute"/> calls the table.</param>
/// <param name="commons">The number of commons.</param>
/// <param name="cells">For each pin that is not a common, its cell on each common; empty where it has none.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledGlassAttribute(string table, int commons, params string[] cells) : Attribute
{
    /// <summary>What the <see cref="GlassAttribute"/> calls the table.</summary>
    public string Table { get; } = table;

    /// <summary>The number of commons.</summary>
    public int Commons { get; } = commons;

    /// <summary>The cells, pin by pin.</summary>
    public IReadOnlyList<string> Cells { get; } = cells;
}
