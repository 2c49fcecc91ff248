using System.Drawing;
using System.Text;

namespace ChipSdk.Simulation;

/// <summary>A terminal on which the cursor can be moved. Its size may change at any time.</summary>
internal sealed record Screen(ColorSupport Colors, bool HasUnicode, Func<Size> GetSize)
{
    /// <summary>Returns the terminal of standard output; null if that is a pipe, a file or a dumb terminal.</summary>
    public static Screen? OfConsole() => Console.IsOutputRedirected
        ? null
        : Describe(Environment.GetEnvironmentVariable, Console.OutputEncoding, ConsoleSize);

    public static Screen? Describe(Func<string, string?> variable, Encoding encoding, Func<Size> getSize)
    {
        // Windows sets no TERM, and its old console prints escape sequences as text.
        bool isWindowsTerminal = variable("WT_SESSION") is not null;
        if (variable("TERM") == "dumb" || (string.IsNullOrEmpty(variable("TERM")) && !isWindowsTerminal))
        {
            return null;
        }

        ColorSupport colors = isWindowsTerminal || variable("COLORTERM") is "truecolor" or "24bit"
            ? ColorSupport.TrueColor
            : ColorSupport.Palette256;
        bool wantsColor = string.IsNullOrEmpty(variable("NO_COLOR"));
        return new Screen(wantsColor ? colors : ColorSupport.None, encoding.CodePage == Encoding.UTF8.CodePage, getSize);
    }

    // A serial console reports no size.
    private static Size ConsoleSize() =>
        Console.WindowWidth > 0 && Console.WindowHeight > 0 ? new Size(Console.WindowWidth, Console.WindowHeight) : new Size(80, 24);
}
