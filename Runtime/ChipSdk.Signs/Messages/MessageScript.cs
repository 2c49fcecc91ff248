using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>A message that is laid out. It knows how long each stage of a showing takes, and draws any moment of one.</summary>
internal sealed class MessageScript(Message message)
{
    private readonly TextLayout _line = new([.. message.Parts.DefaultIfEmpty("").Select(part => part.ToRun(message.Font))]);

    public Message Message => message;

    public bool FitsIn(Size zone) => _line.Width <= zone.Width;

    public TimeSpan EntryTime(Size zone) => message.Entry.DurationIn(zone, message.PixelsPerSecond);

    public TimeSpan ExitTime(Size zone) => message.Exit.DurationIn(zone, message.PixelsPerSecond);

    /// <summary>Returns the time from the end of the entry to the start of the exit.</summary>
    public TimeSpan StayTime(Size zone) => FitsIn(zone)
        ? message.Hold
        : message.Pause + Scroller.TimeFor(_line.Width - zone.Width, message.PixelsPerSecond) + message.Hold;

    /// <summary>Replaces <paramref name="picture"/> with a moment of a showing.</summary>
    /// <param name="picture">The frame to draw on, as large as the zone.</param>
    /// <param name="spare">A frame of the same kind, for effects to work in.</param>
    /// <param name="age">The time since the entry began.</param>
    /// <param name="exitStart">The age at which the exit begins, once that is settled.</param>
    public void Draw(Frame picture, Frame spare, TimeSpan age, TimeSpan? exitStart)
    {
        var zone = new Size(picture.Width, picture.Height);
        TimeSpan entryTime = EntryTime(zone);
        bool isLeaving = age >= exitStart;

        picture.Clear();
        message.Content?.Draw(picture, age);
        long left = LeftEdge(zone, stayed: (isLeaving ? exitStart!.Value : age) - entryTime);
        _line.Lines[0].Draw(picture.Surface, left, _line.TopIn(zone.Height), Rgb.Of(message.Color), age);

        if (isLeaving)
        {
            message.Exit.Apply(picture, spare, new EffectMoment(age - exitStart!.Value, ExitTime(zone), IsExit: true));
        }
        else if (age < entryTime)
        {
            message.Entry.Apply(picture, spare, new EffectMoment(age, entryTime, IsExit: false));
        }
    }

    private long LeftEdge(Size zone, TimeSpan stayed)
    {
        var scroller = new Scroller(zone.Width, _line.Width, message.PixelsPerSecond);
        return FitsIn(zone)
            ? TextPainter.Indent(message.Alignment, spare: zone.Width - _line.Width)
            : -Math.Min(scroller.StepsIn(stayed - message.Pause), scroller.Overhang);
    }
}
