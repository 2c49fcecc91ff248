using System.Collections.Immutable;

namespace ChipSdk;

/// <summary>A row of LEDs that shows a level. What it shows reaches the display at the panel's next flush.</summary>
public sealed class BarGraph
{
    private readonly ImmutableArray<RamBit> _bits;
    private readonly ImmutableArray<RamBit> _greenBits;
    private readonly Ink[] _colors;
    private readonly RamImage _ram;

    internal BarGraph(BarDescription description, RamImage ram)
    {
        _bits = description.Bits;
        _greenBits = description.GreenBits;
        _colors = [.. _bits.Select(_ => Ink.On)];
        _ram = ram;
    }

    /// <summary>The number of LEDs.</summary>
    public int Count => _bits.Length;

    /// <summary>How many LEDs are lit, 0 to <see cref="Count"/>. Setting it lights that many from the low end, and darkens the rest.</summary>
    public int Level
    {
        get
        {
            int lit = 0;
            for (int index = 0; index < Count; index++)
            {
                lit += this[index] ? 1 : 0;
            }

            return lit;
        }

        set
        {
            Argument.CheckRange(value, 0, Count, nameof(Level));
            for (int index = 0; index < Count; index++)
            {
                this[index] = index < value;
            }
        }
    }

    private bool IsTwoColor => !_greenBits.IsEmpty;

    /// <summary>Whether one LED is lit, counting from 0 at the low end.</summary>
    public bool this[int index]
    {
        get
        {
            Argument.CheckRange(index, 0, Count - 1);
            return _ram[_bits[index]] || (IsTwoColor && _ram[_greenBits[index]]);
        }

        set
        {
            Argument.CheckRange(index, 0, Count - 1);
            _ram[_bits[index]] = value && (!IsTwoColor || _colors[index] != Ink.Green);
            if (IsTwoColor)
            {
                _ram[_greenBits[index]] = value && _colors[index] != Ink.Red;
            }
        }
    }

    /// <summary>Shows a reading, to the nearest LED. One outside the range is an empty or a full bar, and NaN is an empty one.</summary>
    /// <param name="value">The reading.</param>
    /// <param name="min">The reading at which no LED is lit.</param>
    /// <param name="max">The reading at which all are lit; above <paramref name="min"/>.</param>
    public void Show(double value, double min, double max)
    {
        if (!double.IsFinite(min))
        {
            throw Argument.NotAllowed(min, "a finite number");
        }

        if (!double.IsFinite(max - min) || max <= min)
        {
            throw Argument.NotAllowed(max, FormattableString.Invariant($"a finite amount above min, which is {min}"));
        }

        double share = double.IsNaN(value) ? 0 : Math.Clamp((value - min) / (max - min), 0, 1);
        Level = (int)Math.Round(share * Count, MidpointRounding.AwayFromZero);
    }

    /// <summary>Chooses the colour that some LEDs have when lit: yellow by default, never off. A bar of one colour stays as it is.</summary>
    public void SetColor(int first, int count, Ink color)
    {
        Argument.CheckRange(first, 0, Count - 1);
        Argument.CheckRange(count, 0, Count - first);
        if (color is < Ink.On or > Ink.Yellow)
        {
            throw Argument.NotAllowed(color, "On, Red, Green or Yellow");
        }

        for (int index = first; index < first + count; index++)
        {
            bool isLit = this[index];
            _colors[index] = color;
            this[index] = isLit;
        }
    }

    /// <summary>Turns every LED off.</summary>
    public void Clear() => Level = 0;
}
