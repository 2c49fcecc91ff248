using System.Collections.Immutable;
using System.Drawing;
using System.Runtime.ExceptionServices;

namespace ChipSdk.Signs;

/// <summary>
/// A sign: zones, which are rectangles that each show something of their own, and alerts that interrupt them all.
/// Any thread may add zones and alerts, while one thread draws. A signboard remembers where it is, so show it in one place only.
/// </summary>
public sealed class Signboard : IAnimation
{
    private readonly TimeSteps _steps = new();
    private ImmutableArray<Zone> _zones = [];

    /// <summary>The zones' own time, which stands still during an alert.</summary>
    private TimeSpan _zoneTime;

    private bool _wasInterrupted;

    /// <summary>Creates a signboard with no zones.</summary>
    /// <param name="timeProvider">The clock by which alerts expire, or null for the host's, or else the system's.</param>
    public Signboard(TimeProvider? timeProvider = null) => Alerts = new Playlist(timeProvider, defaultRepeat: 1);

    /// <summary>
    /// Messages that take the whole sign at once. Each is shown once, unless it has a <see cref="Message.Repeat"/>.
    /// Afterwards the zones carry on from where they were.
    /// </summary>
    public Playlist Alerts { get; }

    /// <summary>Adds a zone that fills the sign, whatever its size.</summary>
    public void AddZone(IAnimation content) => Add(new Zone(null, Check.NotNull(content)));

    /// <summary>Adds a zone that shows a playlist or any other animation. Where zones overlap, the later one is on top.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is negative, or the size is not 1 or more.</exception>
    public void AddZone(int x, int y, int width, int height, IAnimation content)
    {
        Argument.CheckRange(x, 0, int.MaxValue);
        Argument.CheckRange(y, 0, int.MaxValue);
        var area = new Rectangle(x, y, Check.Positive(width, nameof(width)), Check.Positive(height, nameof(height)));
        Add(new Zone(area, Check.NotNull(content)));
    }

    /// <summary>Adds a zone that a callback draws for each frame. It gets the zone as a dark frame, and the time since the start.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is negative, or the size is not 1 or more.</exception>
    public void AddZone(int x, int y, int width, int height, Action<Frame, TimeSpan> draw) =>
        AddZone(x, y, width, height, new CallbackAnimation(Check.NotNull(draw)));

    /// <summary>
    /// Replaces all of <paramref name="frame"/> with the alert or the zones. A signboard never ends, so this returns true.
    /// If a zone throws, the others are still drawn before the exception is passed on.
    /// </summary>
    /// <exception cref="ArgumentException">A zone does not lie within the frame.</exception>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        TimeSpan step = _steps.Next(elapsed);
        if (Alerts.Draw(frame, elapsed))
        {
            frame.Host?.ShowsAlert = true;
            _wasInterrupted = true;
            return true;
        }

        _zoneTime += _wasInterrupted ? TimeSpan.Zero : step;
        _wasInterrupted = false;
        DrawZones(frame);
        return true;
    }

    private void DrawZones(Frame frame)
    {
        Exception? firstError = null;
        foreach (Zone zone in _zones)
        {
            try
            {
                zone.Draw(frame, _zoneTime);
            }
            catch (Exception error)
            {
                firstError ??= error;
            }
        }

        if (firstError is not null)
        {
            ExceptionDispatchInfo.Throw(firstError);
        }
    }

    private void Add(Zone zone) => ImmutableInterlocked.Update(ref _zones, zones => zones.Add(zone));

    private sealed class Zone(Rectangle? area, IAnimation content)
    {
        private (Frame Whole, Frame View)? _last;

        public void Draw(Frame frame, TimeSpan elapsed)
        {
            if (_last?.Whole != frame)
            {
                _last = (frame, area is Rectangle part ? ViewOf(frame, part) : frame);
            }

            content.Draw(_last.Value.View, elapsed);
        }

        private static Frame ViewOf(Frame frame, Rectangle area) => area.Width <= frame.Width - area.X && area.Height <= frame.Height - area.Y
            ? frame.CreateView(area.X, area.Y, area.Width, area.Height)
            : throw new ArgumentException(
                $"The zone of {area.Width} by {area.Height} at ({area.X}, {area.Y}) does not fit on a sign of {frame.Width} by {frame.Height}.", nameof(frame));
    }
}
