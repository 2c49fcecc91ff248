using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>A small chart of the latest values: one column for each, with the newest at the right. Any thread may add a value.</summary>
public sealed class Sparkline : IAnimation
{
    private const int Capacity = Frame.MaxSide;

    private readonly Lock _gate = new();
    private readonly double[] _values = new double[Capacity];
    private long _added;

    /// <summary>Creates a chart whose bottom and top are the lowest and the highest of the values that show.</summary>
    public Sparkline()
    {
    }

    /// <summary>Creates a chart with a fixed scale. A value outside it is drawn on the bottom or the top row.</summary>
    /// <exception cref="ArgumentException">A limit is not finite, or the minimum is not below the maximum.</exception>
    public Sparkline(double min, double max) =>
        FixedScale = double.IsFinite(min) && double.IsFinite(max) && min < max
            ? (min, max)
            : throw new ArgumentException($"The scale is from {min} to {max}, but must rise from one finite number to another.", nameof(max));

    /// <summary>The colour. The default is white, which lights every LED of a pixel.</summary>
    public Color Color { get; init; } = Color.White;

    /// <summary>Whether each value is a bar from the bottom row. By default the values are joined in a line.</summary>
    public bool Bars { get; init; }

    private (double Minimum, double Maximum)? FixedScale { get; }

    /// <summary>Adds the newest value. <see cref="double.NaN"/> or an infinity leaves a gap, for a reading that is missing.</summary>
    public void Add(double value)
    {
        lock (_gate)
        {
            _values[_added++ % Capacity] = value;
        }
    }

    /// <summary>Replaces all of <paramref name="frame"/> with the chart, whatever <paramref name="elapsed"/> is, and returns true.</summary>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(frame);
        frame.Clear();
        Rgb color = Rgb.Of(Color).VisibleOn(frame.Surface);
        lock (_gate)
        {
            int count = (int)Math.Min(_added, Math.Min(frame.Width, Capacity));
            (double min, double max) = FixedScale ?? ScaleOfLatest(count);
            int? previous = null;
            for (int age = count - 1; age >= 0; age--)
            {
                int? row = RowOf(ValueAt(age), min, max, frame.Height);
                if (row is int y)
                {
                    // A line reaches to the row next to the value before it, so that a steep change has no gap.
                    int from = previous ?? y;
                    int x = frame.Width - 1 - age;
                    new Line(x, y, x, Bars ? frame.Height - 1 : from + Math.Sign(y - from)).Draw(frame.Surface, color);
                }

                previous = row;
            }
        }

        return true;
    }

    private static int? RowOf(double value, double min, double max, int height)
    {
        if (!double.IsFinite(value))
        {
            return null;
        }

        // The halves keep the differences finite, however far apart the limits are.
        double range = (max / 2) - (min / 2);
        double share = range > 0 ? Math.Clamp(((value / 2) - (min / 2)) / range, 0, 1) : 0.5;
        return height - 1 - (int)Math.Round(share * (height - 1), MidpointRounding.AwayFromZero);
    }

    private (double Minimum, double Maximum) ScaleOfLatest(int count)
    {
        (double min, double max) = (double.MaxValue, double.MinValue);
        for (int age = 0; age < count; age++)
        {
            double value = ValueAt(age);
            if (double.IsFinite(value))
            {
                (min, max) = (Math.Min(min, value), Math.Max(max, value));
            }
        }

        return (min, max);
    }

    private double ValueAt(int age) => _values[(_added - 1 - age) % Capacity];
}
