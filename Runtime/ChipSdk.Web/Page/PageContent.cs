namespace ChipSdk.Web;

/// <summary>What the page shows. The tool replaces it after each edit, and each viewer notices by itself.</summary>
internal sealed class PageContent
{
    public PageDisplay[] Displays { get; set; } = [];

    public bool HasSign { get; init; }

    /// <summary>What is wrong with the user's files, shown over the last good picture; empty if nothing is.</summary>
    public string Problem { get; set; } = "";
}
