using System.Drawing;
using System.Globalization;

namespace ChipSdk.Signs;

/// <summary>
/// The time or the date, in the middle of a zone or a message. A text that does not fit takes a smaller built-in font,
/// or else is dashes. Drawing it allocates nothing.
/// </summary>
public sealed class DigitalClock : IAnimation
{
    private const int LongestText = 256;

    // They are loaded here, so that the first time which does not fit costs a frame nothing.
    private readonly Font[] _smallerFonts = [Font.Default, Font.Tiny];

    private readonly string _format;
    private readonly TimeProvider? _time;

    /// <summary>Creates a clock.</summary>
    /// <param name="format">A .NET date and time format, such as <c>"HH:mm"</c> or <c>"ddd d"</c>. Text past 256 characters is left out.</param>
    /// <param name="timeProvider">Where the time comes from, or null for the host's clock, or else the system's.</param>
    /// <exception cref="FormatException">The format is not one that <see cref="DateTimeOffset"/> takes.</exception>
    public DigitalClock(string format = "HH:mm", TimeProvider? timeProvider = null)
    {
        _format = Check.NotNull(format);
        _time = timeProvider;

        // A wrong format fails here, and not in the first frame.
        _ = DateTimeOffset.UnixEpoch.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The time zone, or null, the default, for the host's, or else the computer's.</summary>
    public TimeZoneInfo? TimeZone { get; init; }

    /// <summary>The language of the names of days and months, or null, the default, for the program's.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The colour. The default is white, which lights every LED of a pixel.</summary>
    public Color Color { get; init; } = Color.White;

    /// <summary>The font. The default is <see cref="Font.Default"/>.</summary>
    public Font Font
    {
        get;
        init => field = Check.NotNull(value, nameof(Font));
    } = Font.Default;

    /// <summary>Whether each colon is dark for the second half of each second.</summary>
    public bool BlinkColon { get; init; }

    /// <summary>Replaces all of <paramref name="frame"/> with the time now, whatever <paramref name="elapsed"/> is, and returns true.</summary>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(frame);
        TimeProvider time = _time ?? frame.Host?.Time ?? TimeProvider.System;
        DateTimeOffset now = TimeZoneInfo.ConvertTime(time.GetUtcNow(), TimeZone ?? frame.Host?.TimeZone ?? time.LocalTimeZone);
        Span<char> buffer = stackalloc char[LongestText];
        ReadOnlySpan<char> text = now.TryFormat(buffer, out int length, _format, Culture)
            ? buffer[..length]
            : now.ToString(_format, Culture).AsSpan(0, LongestText);

        Font font = Font;
        Size size = font.Measure(text);
        foreach (Font smaller in _smallerFonts)
        {
            if (!Fits(size, font, frame) && smaller.Height < font.Height)
            {
                (font, size) = (smaller, smaller.Measure(text));
            }
        }

        if (!Fits(size, font, frame))
        {
            text = "--";
            size = font.Measure(text);
        }

        var painter = new TextPainter(frame.Surface, font, Rgb.Of(Color)) { Hidden = BlinkColon && now.Millisecond >= 500 ? ':' : null };
        frame.Clear();
        painter.Draw((frame.Width + 1) / 2, Math.Max(0, (frame.Height - size.Height) / 2), text, TextAlignment.Center);
        return true;
    }

    /// <summary>Numerals stand on the baseline, so the rows below the last one may be lost.</summary>
    private static bool Fits(Size text, Font font, Frame frame) =>
        text.Width <= frame.Width && text.Height - font.Height + font.Ascent <= frame.Height;
}
