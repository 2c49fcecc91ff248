using System.Drawing;
using System.Runtime.CompilerServices;

namespace ChipSdk.Signs;

/// <summary>
/// Something for a <see cref="Playlist"/> to show: it enters, holds and exits. A line that is wider than its zone also pauses
/// and scrolls to its end, before the hold. A message never changes, so playlists and threads may share it.
/// </summary>
public sealed class Message
{
    /// <summary>The <see cref="Repeat"/> of a message that comes round until it is removed or expires.</summary>
    public const int UntilRemoved = int.MaxValue;

    /// <summary>Creates a line of text and icons, from left to right.</summary>
    public Message(params IEnumerable<MessagePart> parts) =>
        Parts = [.. Check.NotNull(parts).Select(part => Check.NotNull(part, nameof(parts)))];

    /// <summary>Creates a message that shows an animation in the whole zone, such as a clock or a sparkline.</summary>
    [OverloadResolutionPriority(1)] // A sprite could be a part too.
    public Message(IAnimation content) => Content = Check.NotNull(content);

    /// <summary>Creates a message that a callback draws, on a dark frame, given the time since the message began to enter.</summary>
    public Message(Action<Frame, TimeSpan> draw) => Content = new CallbackAnimation(Check.NotNull(draw));

    /// <summary>The name by which the message is replaced or removed; null, the default, for none. Upper and lower case differ.</summary>
    public string? Id { get; init; }

    /// <summary>How it enters. The default is <see cref="Effect.None"/>.</summary>
    public Effect Entry
    {
        get;
        init => field = Check.NotNull(value, nameof(Entry));
    } = Effect.None;

    /// <summary>How it leaves. The default is <see cref="Effect.None"/>.</summary>
    public Effect Exit
    {
        get;
        init => field = Check.NotNull(value, nameof(Exit));
    } = Effect.None;

    /// <summary>How long it stands still before it leaves, up to a day. The default is 3 seconds.</summary>
    public TimeSpan Hold
    {
        get;
        init => field = Check.Duration(value, nameof(Hold));
    } = TimeSpan.FromSeconds(3);

    /// <summary>How long a line that does not fit rests at its start before it scrolls, up to a day. The default is 1 second.</summary>
    public TimeSpan Pause
    {
        get;
        init => field = Check.Duration(value, nameof(Pause));
    } = TimeSpan.FromSeconds(1);

    /// <summary>The speed of scrolling, from 0.1 to 10,000. The default is 25.</summary>
    public double PixelsPerSecond
    {
        get;
        init => field = value is >= 0.1 and <= 10_000 ? value : throw Argument.NotAllowed(value, "from 0.1 to 10000", nameof(PixelsPerSecond));
    } = 25;

    /// <summary>How many times it is shown in all. Null, the default, means once for an alert, and otherwise <see cref="UntilRemoved"/>.</summary>
    public int? Repeat
    {
        get;
        init => field = value is int times ? Check.Positive(times, nameof(Repeat)) : null;
    }

    /// <summary>How long after it is added it expires, whether or not it was shown. Null, the default, means never.</summary>
    public TimeSpan? Lifetime
    {
        get;
        init => field = value <= TimeSpan.Zero ? throw Argument.NotAllowed(value, "above zero", nameof(Lifetime)) : value;
    }

    /// <summary>The colour of the parts that have none of their own. The default is white, which lights every LED of a pixel.</summary>
    public Color Color { get; init; } = Color.White;

    /// <summary>The font of the parts that have none of their own. The default is <see cref="Font.Default"/>.</summary>
    public Font Font
    {
        get;
        init => field = Check.NotNull(value, nameof(Font));
    } = Font.Default;

    /// <summary>Where a line that fits stands in its zone. The default is the centre.</summary>
    public TextAlignment Alignment
    {
        get;
        init => field = Check.Defined(value, nameof(Alignment));
    } = TextAlignment.Center;

    /// <summary>How its text is set in the zone. The default is one line.</summary>
    public MessageLayout Layout
    {
        get;
        init => field = Check.Defined(value, nameof(Layout));
    }

    /// <summary>A picture or a sign that stays at the start of the zone while the text scrolls. The default is none.</summary>
    public MessagePart? Icon { get; init; }

    /// <summary>How much of a bar along the bottom row is lit, from 0 to 100. Null, the default, means no bar.</summary>
    public double? Progress
    {
        get;
        init => field = value is null or (>= 0 and <= 100) ? value : throw Argument.NotAllowed(value, "from 0 to 100", nameof(Progress));
    }

    /// <summary>The colour of the bar, or null, the default, for the message's.</summary>
    public Color? ProgressColor { get; init; }

    /// <summary>How many times it enters, is shown and exits in each turn, from 1, the default, to 1,000.</summary>
    public int Passes
    {
        get;
        init => field = value is >= 1 and <= 1000 ? value : throw Argument.NotAllowed(value, "from 1 to 1000", nameof(Passes));
    } = 1;

    /// <summary>A message interrupts those of a lower priority, which wait until it is gone. The default is 0.</summary>
    public int Priority { get; init; }

    /// <summary>The text of its parts, without the icons.</summary>
    public string Text => string.Concat(Parts.Select(part => part.Text));

    /// <summary>The data that a host made it from.</summary>
    internal object? Source { get; init; }

    internal MessagePart[] Parts { get; } = [];

    internal IAnimation? Content { get; }

    /// <summary>The number of characters, in which an icon counts as one.</summary>
    internal long Length => Parts.Sum(part => part.Icon is null ? part.Text.Length : 1L) + (Icon?.Text.Length ?? 0);
}
