using System.Drawing;
using System.Globalization;

namespace ChipSdk.Signs;

/// <summary>The time or the date, in the middle of a zone or a message. Drawing it allocates nothing.</summary>
public sealed class DigitalClock : IAnimation
{
    private const int LongestText = 256;

    private readonly string _format;
    private readonly TimeProvider _time;

    /// <summary>Creates a clock.</summary>
    /// <param name="format">A .NET date and time format, such as <c>"HH:mm"</c> or <c>"ddd d"</c>. Text past 256 characters is left out.</param>
    /// <param name="timeProvider">Where the time comes from, or null for the system's clock.</param>
    /// <exception cref="FormatException">The format is not one that <see cref="DateTimeOffset"/> takes.</exception>
    public DigitalClock(string format = "HH:mm", TimeProvider? timeProvider = null)
    {
        _format = Check.NotNull(format);
        _time = timeProvider ?? TimeProvider.System;

        // A wrong format fails here, and not in the first frame.
        _ = DateTimeOffset.UnixEpoch.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The time zone, or null, the default, for the computer's.</summary>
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

    /// <summary>Replaces all of <paramref name="frame"/> with the time now, whatever <paramref name="elapsed"/> is, and returns true.</summary>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(frame);
        DateTimeOffset now = TimeZoneInfo.ConvertTime(_time.GetUtcNow(), TimeZone ?? _time.LocalTimeZone);
        Span<char> buffer = stackalloc char[LongestText];
        ReadOnlySpan<char> text = now.TryFormat(buffer, out int length, _format, Culture)
            ? buffer[..length]
            : now.ToString(_format, Culture).AsSpan(0, LongestText);

        frame.Clear();
        int top = Math.Max(0, (frame.Height - Font.Measure(text).Height) / 2);
        frame.DrawText((frame.Width + 1) / 2, top, text, Color, Font, TextAlignment.Center);
        return true;
    }
}
