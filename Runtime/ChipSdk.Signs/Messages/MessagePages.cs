namespace ChipSdk.Signs;

/// <summary>A message as it is laid out in one zone: its icon, its bar, and its text in pages.</summary>
internal sealed class MessagePages
{
    private readonly Message _message;
    private readonly Frame _zone;
    private readonly TextLayout? _icon;
    private readonly List<TextLayout> _pages = [];

    /// <summary>The part of the zone that the icon and the bar leave.</summary>
    private readonly Frame _body;

    private readonly long _iconLeft;
    private readonly int _bodyLeft;

    public MessagePages(Message message, Frame zone)
    {
        _message = message;
        _zone = zone;
        _icon = message.Icon is null ? null : new TextLayout([message.Icon.ToRun(message.Font)]);
        int iconRoom = _icon is null ? 0 : (int)Math.Min(_icon.Width + 1, zone.Width);
        int width = zone.Width - iconRoom;
        TextRun[] runs = [.. message.Parts.DefaultIfEmpty("").Select(part => part.ToRun(message.Font, message.Layout))];
        List<TextLine> lines = LineBreaker.Break(runs, message.Layout == MessageLayout.Wrap ? width : null);
        Paginate(lines);

        (_iconLeft, _bodyLeft) = IsRightToLeft ? (width + 1, 0) : (0, iconRoom);
        int barRows = message.Progress is null ? 0 : 1;
        _body = iconRoom + barRows == 0 ? zone : zone.CreateView(_bodyLeft, 0, width, zone.Height - barRows);
    }

    public int Count => _pages.Count;

    /// <summary>Whether all of the message is in sight for as long as it stays.</summary>
    public bool CanRest => Count == 1 && _pages[0].Width <= _body.Width && _message.Content is not Marquee { Mode: MarqueeMode.Once };

    /// <summary>The time that its animation needs to be seen whole, up to a day.</summary>
    public TimeSpan ContentTime
    {
        get
        {
            TimeSpan time = (_message.Content as Marquee)?.PassTimeIn(_body.Size) ?? (_message.Content as Transition)?.Duration ?? default;
            return TimeSpan.FromTicks(Math.Min(time.Ticks, TimeSpan.TicksPerDay));
        }
    }

    private bool IsRightToLeft => _pages[0].Heading == Direction.Right;

    /// <summary>Returns the time until a page's widest row has scrolled to its end.</summary>
    public TimeSpan ScrollTime(int page) => _pages[page].Width > _body.Width
        ? _message.Pause + Scroller.TimeFor(_pages[page].Width - _body.Width, _message.PixelsPerSecond)
        : TimeSpan.Zero;

    /// <summary>Replaces the zone's picture with a page, at a time after it began to enter and another after it had entered.</summary>
    public void Draw(int page, TimeSpan age, TimeSpan stayed)
    {
        Rgb color = Rgb.Of(_message.Color);
        _zone.Clear();
        _message.Content?.Draw(_body, age);
        long top = _pages[page].TopIn(_body.Height);
        foreach (TextLine line in _pages[page].Lines)
        {
            line.Draw(_body.Surface, LeftOf(line, stayed), top, color, age);
            top += line.Height;
        }

        _icon?.Lines[0].Draw(_zone.Surface, _iconLeft, _icon.TopIn(_zone.Height), color, age);
        if (_message.Progress is double progress)
        {
            DrawBar(progress);
        }
    }

    private void Paginate(List<TextLine> lines)
    {
        // Text from a file or a program often ends with a line break, which is not worth a row or a page.
        int end = Math.Max(0, lines.FindLastIndex(line => line.Width > 0)) + 1;
        for (int first = 0; first < end;)
        {
            int next = first + 1;
            for (long rows = lines[first].Height; next < end && rows + lines[next].Height <= _zone.Height; next++)
            {
                rows += lines[next].Height;
            }

            _pages.Add(new TextLayout(lines[first..next]));
            first = next;
        }
    }

    private long LeftOf(TextLine line, TimeSpan stayed)
    {
        var scroller = new Scroller(_body.Width, line.Width, _message.PixelsPerSecond);
        if (scroller.Overhang == 0)
        {
            return TextPainter.Indent(_message.Alignment, spare: _body.Width - line.Width);
        }

        long moved = Math.Min(scroller.StepsIn(stayed - _message.Pause), scroller.Overhang);
        return scroller.StartAt(scroller.Room + moved, line.Heading);
    }

    private void DrawBar(double progress)
    {
        // Only 0 is an empty bar, and only 100 a full one.
        int length = (int)Math.Round(progress * _body.Width / 100, MidpointRounding.AwayFromZero);
        length = progress is 0 or 100 ? length : Math.Min(Math.Max(1, length), _body.Width - 1);
        Rgb color = Rgb.Of(_message.ProgressColor ?? _message.Color).VisibleOn(_zone.Surface);
        _zone.Surface.Fill(Area.Of(IsRightToLeft ? _body.Width - length : _bodyLeft, _zone.Height - 1, length, 1), color);
    }
}
