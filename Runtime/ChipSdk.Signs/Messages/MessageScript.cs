namespace ChipSdk.Signs;

/// <summary>The course of a message's turn in one zone: in each pass, each page enters, stays and exits.</summary>
internal sealed class MessageScript
{
    private readonly Message _message;
    private readonly MessagePages _pages;

    /// <summary>For each page, the time in a pass at which its exit ends.</summary>
    private readonly TimeSpan[] _ends;

    public MessageScript(Message message, Frame picture)
    {
        _message = message;
        _pages = new MessagePages(message, picture);
        Picture = picture;
        EntryTime = message.Entry.DurationIn(picture.Size, message.PixelsPerSecond);
        ExitTime = message.Exit.DurationIn(picture.Size, message.PixelsPerSecond);
        _ends = new TimeSpan[_pages.Count];
        for (int page = 0; page < _ends.Length; page++)
        {
            TimeSpan shown = EntryTime + _pages.ScrollTime(page) + message.Hold;
            _ends[page] = StartOf(page) + (shown > _pages.ContentTime ? shown : _pages.ContentTime) + ExitTime;
        }

        LastExit = TimeSpan.FromTicks(_ends[^1].Ticks * message.Passes) - ExitTime;
    }

    /// <summary>The frame that it is laid out for, and draws on.</summary>
    public Frame Picture { get; }

    public TimeSpan EntryTime { get; }

    public TimeSpan ExitTime { get; }

    /// <summary>The age at which the turn's last exit is due.</summary>
    public TimeSpan LastExit { get; }

    public bool CanRest => _pages.CanRest;

    /// <summary>Replaces the picture with a moment of the turn, as <see cref="MessageRotation"/> times it.</summary>
    public void Draw(TimeSpan age, TimeSpan? exitStart)
    {
        bool isLeaving = age >= exitStart;
        TimeSpan reached = isLeaving ? exitStart!.Value : age;
        (int page, TimeSpan start) = PageAt(reached);
        _pages.Draw(page, age - start, stayed: reached - start - EntryTime);

        TimeSpan pageExit = start + _ends[page] - StartOf(page) - ExitTime;
        if (isLeaving || (age >= pageExit && age < LastExit))
        {
            _message.Exit.Apply(Picture, new EffectMoment(age - (isLeaving ? reached : pageExit), ExitTime, IsExit: true));
        }
        else if (age - start < EntryTime)
        {
            _message.Entry.Apply(Picture, new EffectMoment(age - start, EntryTime, IsExit: false));
        }
    }

    private TimeSpan StartOf(int page) => page == 0 ? TimeSpan.Zero : _ends[page - 1];

    /// <summary>Returns the page that shows at an age, and the age at which it began to enter. The last one stays for good.</summary>
    private (int Page, TimeSpan Start) PageAt(TimeSpan age)
    {
        long passTicks = _ends[^1].Ticks;
        if (age >= LastExit)
        {
            return (_ends.Length - 1, TimeSpan.FromTicks(passTicks * (_message.Passes - 1)) + StartOf(_ends.Length - 1));
        }

        var inPass = TimeSpan.FromTicks(age.Ticks % passTicks);
        int page = 0;
        while (_ends[page] <= inPass)
        {
            page++;
        }

        return (page, age - inPass + StartOf(page));
    }
}
