namespace ChipSdk.Web;

/// <summary>Where a console program's page is served, and how it looks.</summary>
public sealed record PanelPageOptions
{
    /// <summary>Where to listen; port 0 takes a free one. The default is the variable <c>ASPNETCORE_URLS</c>, or <c>http://127.0.0.1:5000</c>.</summary>
    public string? Urls { get; init; }

    /// <summary>The path of an SVG of the first panel, whose element ids are the table's cells or the panel's names.</summary>
    public string? Face { get; init; }
}
