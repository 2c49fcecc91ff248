namespace ChipSdk;

/// <summary>Raises a frame's levels to a power on their way to the chips. The buffer is part of it, so another thread can swap both at once.</summary>
internal sealed class GammaCurve
{
    private readonly byte[] _table = new byte[Rgb.Full + 1];
    private readonly byte[] _corrected;

    public GammaCurve(double gamma, int frameBytes)
    {
        Gamma = gamma;
        _corrected = new byte[frameBytes];
        for (int level = 0; level <= Rgb.Full; level++)
        {
            _table[level] = (byte)Math.Round(Rgb.Full * Math.Pow((double)level / Rgb.Full, gamma));
        }
    }

    public double Gamma { get; }

    public ReadOnlySpan<byte> Apply(ReadOnlySpan<byte> levels)
    {
        for (int i = 0; i < levels.Length; i++)
        {
            _corrected[i] = _table[levels[i]];
        }

        return _corrected;
    }
}
