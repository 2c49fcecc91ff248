using System.Collections.Immutable;
using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>A row of LEDs that shows a level. What it shows reaches the display at the panel's next flush.</summary>
public sealed class BarGraph
{
    private readonly ImmutableArray<RamBit> _bits;
    private readonly RamImage _ram;

    internal BarGraph(BarDescription description, RamImage ram)
    {
        _bits = description.Bits;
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
            foreach (RamBit bit in _bits)
            {
                lit += _ram[bit] ? 1 : 0;
            }

            return lit;
        }

        set
        {
            Argument.CheckRange(value, 0, Count, nameof(Level));
            for (int index = 0; index < Count; index++)
            {
                _ram[_bits[index]] = index < value;
            }
        }
    }

    /// <summary>Whether one LED is lit, counting from 0 at the low end.</summary>
    public bool this[int index]
    {
        get => _ram[BitAt(index)];
        set => _ram[BitAt(index)] = value;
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

    /// <summary>Turns every LED off.</summary>
    public void Clear() => Level = 0;

    private RamBit BitAt(int index)
    {
        Argument.CheckRange(index, 0, Count - 1);
        return _bits[index];
    }
}
