namespace ChipSdk.Generator.Emitting.Panels;

/// <summary>Writes the shapes that a panel's public members have.</summary>
internal static class MemberWriter
{
    /// <summary>Writes a member of one line. With no summary, it takes that of its interface.</summary>
    public static void Member(this CodeWriter code, string? summary, string declaration)
    {
        Summary(code, summary);
        code.Line($"public {declaration}");
        code.Line();
    }

    public static void BusMethod(this CodeWriter code, string summary, string header, string call)
    {
        Summary(code, summary);
        code.Doc("exception", "The bus failed. The next flush repairs the display.", "cref=\"global::System.IO.IOException\"");
        code.Line($"public {header} =>");
        code.Line($"    {call};");
        code.Line();
    }

    public static void Property(this CodeWriter code, string? summary, string header, string getter, string setter, string? attribute = null)
    {
        Summary(code, summary);
        if (attribute is not null)
        {
            code.Line(attribute);
        }

        code.Open($"public {header}");
        code.Line($"get => {getter};");
        code.Line($"set => {setter};");
        code.Close();
        code.Line();
    }

    /// <summary>Writes a property of an interface, which the driver has under the same name.</summary>
    public static void Forward(this CodeWriter code, string type, string name, string? attribute = null)
    {
        string target = $"{PanelFeatures.DriverField}.{name}";
        code.Property(summary: null, $"{type} {name}", target, $"{target} = value", attribute);
    }

    private static void Summary(CodeWriter code, string? summary) =>
        code.Line(summary is null ? "/// <inheritdoc/>" : $"/// <summary>{summary}</summary>");
}
