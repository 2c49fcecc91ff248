using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>The declarations at the top of a value change dump.</summary>
internal sealed partial class VcdHeader
{
    // Wider vectors are memories and counters, never the pins of a bus.
    private const int MaxVectorWidth = 64;
    private const int MaxSignals = 10_000;
    private const int MaxWords = 64;

    private readonly VcdWords _text;
    private readonly Stack<string> _scopes = [];
    private readonly List<(string Scope, string Name, int Bit)> _declared = [];

    public VcdHeader(VcdWords text)
    {
        _text = text;
        while (ReadDeclaration())
        {
        }

        // One wire often appears in several scopes. Two wires of one name need their scopes to tell them apart.
        var signals = _declared.DistinctBy(signal => (signal.Name, signal.Bit)).ToList();
        var byName = signals.ToLookup(signal => signal.Name);
        Names = [.. signals.Select(signal => byName[signal.Name].Count() > 1 ? $"{signal.Scope}.{signal.Name}" : signal.Name)];
        Bits = [.. signals.Select(signal => signal.Bit)];
    }

    public string[] Names { get; }

    /// <summary>For each name, its place among the bits of all variables.</summary>
    public int[] Bits { get; }

    public int BitCount { get; private set; }

    /// <summary>For each identifier, the place of its leftmost bit and its width; 0 wide if it holds no levels.</summary>
    public Dictionary<string, (int First, int Width)> Variables { get; } = new(StringComparer.Ordinal);

    /// <summary>The nanoseconds in one step of time; 0 if the file does not say.</summary>
    public decimal Timescale { get; private set; }

    public double SampleRate { get; private set; }

    private bool ReadDeclaration()
    {
        ReadOnlySpan<char> word = _text.ReadWord();
        if (word.IsEmpty)
        {
            throw _text.Error("The file ends before $enddefinitions. It is cut short, or is no VCD file.");
        }

        if (word[0] != '$')
        {
            // Programs print a line or two of their own before the first declaration.
            return _declared.Count == 0 ? true : throw _text.Error($"Expected a declaration or $enddefinitions, but found {Excerpt.Of(word)}.");
        }

        string keyword = word.ToString();
        List<string> words = ReadWordsOf(keyword);
        switch (keyword)
        {
            case "$timescale":
                ReadTimescale(string.Concat(words));
                break;
            case "$comment" when Acquisition().Match(string.Join(' ', words)) is { Success: true } match:
                SampleRate = Quantity.Hertz(match.Groups[1].Value);
                break;
            case "$scope":
                _scopes.Push(words.LastOrDefault(""));
                break;
            case "$upscope":
                _scopes.TryPop(out _);
                break;
            case "$var":
                ReadVariable(words);
                break;
        }

        return keyword != "$enddefinitions";
    }

    private List<string> ReadWordsOf(string keyword)
    {
        long line = _text.Line;
        var words = new List<string>();
        for (ReadOnlySpan<char> word = _text.ReadWord(); word is not "$end"; word = _text.ReadWord())
        {
            if (word.IsEmpty || (word is "$var" or "$enddefinitions" && keyword != "$comment"))
            {
                throw new CaptureException($"{Excerpt.Of(keyword)} has no $end.", line);
            }

            if (words.Count < MaxWords)
            {
                words.Add(word.ToString());
            }
        }

        return words;
    }

    private void ReadTimescale(string text)
    {
        bool isNumber = Numbers.TryParse(Numbers.SplitUnit(text, out ReadOnlySpan<char> unit), out decimal number) && number is > 0 and <= 1e9m;
        Timescale = isNumber ? number * Quantity.NanosecondsIn(unit) : 0;
        if (Timescale == 0)
        {
            throw _text.Error($"{Excerpt.Of(text)} is no timescale. Expected a number and s, ms, us, ns, ps or fs.");
        }
    }

    private void ReadVariable(List<string> words)
    {
        if (words.Count < 4 || !int.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out int width))
        {
            throw _text.Error("A $var needs a type, a width, an identifier and a name.");
        }

        if (_declared.Count >= MaxSignals || Variables.Count >= MaxSignals)
        {
            throw _text.Error($"The file has more than {MaxSignals} signals. Export only those of the bus.");
        }

        if (!Variables.TryGetValue(words[2], out (int First, int Width) variable))
        {
            bool holdsLevels = words[0] is not ("real" or "realtime" or "string") && width <= MaxVectorWidth;
            Variables[words[2]] = variable = (BitCount, holdsLevels ? width : 0);
            BitCount += variable.Width;
        }

        string name = string.Join(' ', words.Skip(3)).Replace(" [", "[", StringComparison.Ordinal);
        for (int place = 0; place < variable.Width; place++)
        {
            _declared.Add((_scopes.FirstOrDefault(""), NameOfBit(name, variable.Width, place), variable.First + place));
        }
    }

    private static string NameOfBit(string name, int width, int place)
    {
        Match range = VectorRange().Match(name);
        if (!range.Success)
        {
            return width == 1 ? name : $"{name}[{width - 1 - place}]";
        }

        int left = int.Parse(range.Groups[1].Value, CultureInfo.InvariantCulture);
        int right = int.Parse(range.Groups[2].Value, CultureInfo.InvariantCulture);
        return $"{name[..range.Index]}[{(left > right ? left - place : left + place)}]";
    }

    [GeneratedRegex(@"\[([0-9]{1,6}):([0-9]{1,6})\]$")]
    private static partial Regex VectorRange();

    [GeneratedRegex(@"channels at (\S+ \S*Hz)")]
    private static partial Regex Acquisition();
}
