using System.CommandLine;

namespace ChipSdk.Tool.Showing;

/// <summary>The options that show the display in a browser.</summary>
internal sealed class BrowserOptions
{
    public Option<bool> Browser { get; } = OptionKinds.Flag("--browser", "Show it in a browser until Ctrl+C, and again after each edit of its files.");

    public Option<string> Urls { get; } = OptionKinds.Text("--urls", "URL", "With --browser: where to listen. By default http://127.0.0.1:5000.");

    public Option<string> Face { get; } = OptionKinds.Text("--face", "FILE", "With --browser: an SVG of the display, whose ids are its cells or names.");

    public Option[] All => [Browser, Urls, Face];
}
