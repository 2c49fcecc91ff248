using System.Globalization;

namespace ChipSdk.Simulation.Captures;

/// <summary>Reads a value change dump (IEEE 1364). A moment is everything under one <c>#time</c>.</summary>
internal sealed class VcdReader : CaptureReader
{
    private readonly VcdWords _text;
    private readonly VcdHeader _header;
    private readonly Dictionary<string, (int First, int Width)>.AlternateLookup<ReadOnlySpan<char>> _variables;
    private readonly Level[] _levels;
    private readonly decimal _timescale;
    private readonly ulong _maxStamp;
    private ulong _stamp;
    private bool _hasStamp;
    private bool _ended;

    public VcdReader(CaptureFile file, double sampleRate)
        : base(file)
    {
        _text = new VcdWords(file.ReadAll());
        _header = new VcdHeader(_text);
        _variables = _header.Variables.GetAlternateLookup<ReadOnlySpan<char>>();
        _levels = new Level[_header.BitCount];
        IsTimed = _header.Timescale > 0;
        SampleRate = sampleRate > 0 ? sampleRate : _header.SampleRate;
        _timescale = IsTimed ? _header.Timescale : UntimedStep;
        _maxStamp = ulong.CreateSaturating(MaxTime / Math.Max(_timescale, 0.01m));
    }

    public override IReadOnlyList<string> Signals => _header.Names;

    public override long Resolution => Math.Max(base.Resolution, (long)_timescale);

    public override Level LevelOf(int signal) => _levels[_header.Bits[signal]];

    public override bool Read()
    {
        if (_ended)
        {
            return false;
        }

        try
        {
            ReadMoment();
        }
        catch (CaptureException) when (_text.EndedInside)
        {
            CutShortAt = _text.Line;
            _ended = true;
        }

        return true;
    }

    private void ReadMoment()
    {
        Time = (long)(_stamp * _timescale);
        for (ReadOnlySpan<char> word = _text.ReadWord(); !word.IsEmpty; word = _text.ReadWord())
        {
            if (word[0] != '#')
            {
                ReadChange(word);
                continue;
            }

            ulong previous = _stamp;
            _stamp = ParseStamp(word);
            if (_hasStamp && _stamp > previous)
            {
                return;
            }

            _hasStamp = true;
            Time = (long)(_stamp * _timescale);
        }

        _ended = true;
    }

    private ulong ParseStamp(ReadOnlySpan<char> word)
    {
        if (!ulong.TryParse(word[1..], NumberStyles.None, CultureInfo.InvariantCulture, out ulong stamp) || stamp > _maxStamp)
        {
            throw _text.Error($"{Excerpt.Of(word)} is no time. Expected # and a whole number, of at most thirty years.");
        }

        return stamp >= _stamp ? stamp : throw _text.Error($"Time goes back, from #{_stamp} to #{stamp}.");
    }

    private void ReadChange(ReadOnlySpan<char> word)
    {
        switch (word[0])
        {
            case '$' when word is "$comment":
                while (_text.ReadWord() is not ("$end" or ""))
                {
                }

                break;
            case '$' when word is "$dumpvars" or "$dumpall" or "$dumpon" or "$dumpoff" or "$end":
                break;
            case 'r' or 'R' or 's' or 'S':
                Set(_text.ReadWord(), "");
                break;
            case 'b' or 'B':
                string bits = word[1..].ToString();
                Set(_text.ReadWord(), bits);
                break;
            case char value when ParseLevel(value) is null:
                throw _text.Error($"Expected a time such as #100 or a change such as 1!, but found {Excerpt.Of(word)}.");
            case char value when word.Length == 1:
                Set(_text.ReadWord(), [value]);
                break;
            default:
                Set(word[1..], word[..1]);
                break;
        }
    }

    private void Set(ReadOnlySpan<char> identifier, ReadOnlySpan<char> bits)
    {
        if (!_variables.TryGetValue(identifier, out (int First, int Width) variable))
        {
            throw _text.Error($"No $var declares the identifier {Excerpt.Of(identifier)}.");
        }

        for (int place = 0; place < variable.Width && !bits.IsEmpty; place++)
        {
            // A short value is padded on the left: with 0 before a 1, and otherwise with its first digit.
            int index = place - (variable.Width - bits.Length);
            char digit = index < 0 && bits[0] == '1' ? '0' : bits[Math.Max(index, 0)];
            _levels[variable.First + place] = ParseLevel(digit) ?? throw _text.Error($"{Excerpt.Of(bits)} is no value. Expected 0, 1, x and z.");
        }
    }

    private static Level? ParseLevel(char digit) => digit switch
    {
        '0' or 'l' or 'L' => Level.Low,
        '1' or 'h' or 'H' or 'z' or 'Z' => Level.High,
        'x' or 'X' or 'u' or 'U' or 'w' or 'W' or '-' => Level.Unknown,
        _ => null,
    };
}
