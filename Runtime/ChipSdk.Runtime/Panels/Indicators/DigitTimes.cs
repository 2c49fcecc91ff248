using System.Globalization;

namespace ChipSdk;

/// <summary>Clocks, durations and blinking on a <see cref="SegmentDisplay"/>. None of it allocates or depends on the culture.</summary>
public static class DigitTimes
{
    private const int MaxLength = 64;

    /// <summary>Shows a time of day. It is never cut off: one that the digits cannot form is dashes.</summary>
    /// <param name="display">The digits.</param>
    /// <param name="time">The time.</param>
    /// <param name="format">A format of <see cref="TimeOnly"/>, such as <c>HH:mm:ss</c>, or <c>h:mm</c> for 12 hours.</param>
    /// <exception cref="FormatException">The format is not one for a time of day.</exception>
    public static void ShowTime(this SegmentDisplay display, TimeOnly time, string format = "H:mm")
    {
        ArgumentNullException.ThrowIfNull(display);
        ArgumentNullException.ThrowIfNull(format);
        Span<char> text = stackalloc char[MaxLength];
        if (!time.TryFormat(text, out int length, format, CultureInfo.InvariantCulture) || !display.TryShowWhole(text[..length]))
        {
            display.Row.ShowDashes();
        }
    }

    /// <summary>
    /// Shows a duration in whole seconds, as <c>4:05</c> or <c>1:04:05</c>. Where that does not fit, it takes the first form
    /// that does of <c>64:05</c>, <c>1h04</c> and <c>1h</c>, or else is dashes. Under a minute, the last resort is the seconds alone.
    /// </summary>
    public static void ShowDuration(this SegmentDisplay display, TimeSpan duration)
    {
        ArgumentNullException.ThrowIfNull(display);
        long total = duration.Ticks / TimeSpan.TicksPerSecond;
        (long allMinutes, long seconds) = Math.DivRem(Math.Abs(total), 60);
        (long hours, long minutes) = Math.DivRem(allMinutes, 60);
        bool isShown = hours > 0
            ? TryShow(display, total, "::", hours, minutes, seconds)
                || (allMinutes < 100 && TryShow(display, total, ":", allMinutes, seconds))
                || TryShow(display, total, "h", hours, minutes)
                || TryShow(display, total, "h", hours)
            : TryShow(display, total, ":", minutes, seconds) || (minutes == 0 && TryShow(display, total, "", seconds));
        if (!isShown)
        {
            display.Row.ShowDashes();
        }
    }

    /// <summary>
    /// Blinks one field once a second, as for a value that is being set. Call it for each frame, after any <c>Show</c>,
    /// which ends the blink. Points and colons stay lit.
    /// </summary>
    /// <param name="display">The digits.</param>
    /// <param name="first">The field's first digit, from 0 at the left.</param>
    /// <param name="count">The number of its digits.</param>
    /// <param name="elapsed">The time since the blink began. The field is lit for the first half of each second.</param>
    public static void BlinkField(this SegmentDisplay display, int first, int count, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(display);
        Argument.CheckRange(first, 0, display.Count - 1);
        Argument.CheckRange(count, 0, display.Count - first);
        bool isDark = elapsed.Milliseconds >= 500;
        for (int digit = 0; digit < display.Count; digit++)
        {
            display.Row[digit].IsHidden = isDark && digit >= first && digit < first + count;
        }
    }

    /// <summary>Writes each field with the separator that follows it, if it has one. All but the first have two digits.</summary>
    private static bool TryShow(SegmentDisplay display, long totalSeconds, string separators, params ReadOnlySpan<long> fields)
    {
        Span<char> text = stackalloc char[MaxLength];
        text[0] = '-';
        int length = totalSeconds < 0 ? 1 : 0;
        for (int index = 0; index < fields.Length; index++)
        {
            fields[index].TryFormat(text[length..], out int written, index == 0 ? "D" : "D2", CultureInfo.InvariantCulture);
            length += written;
            if (index < separators.Length)
            {
                text[length++] = separators[index];
            }
        }

        // From an hour up there is a form with no colon, and 1h40 is clearer than 14000.
        return display.TryShowWhole(text[..length], mayDropColons: Math.Abs(totalSeconds) < TimeSpan.SecondsPerHour);
    }
}
