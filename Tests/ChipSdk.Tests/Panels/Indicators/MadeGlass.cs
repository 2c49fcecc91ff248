using System.Text;

namespace ChipSdk.Tests.Panels.Indicators;

/// <summary>A row of digits with any electrodes, and a reader of its RAM that shares no table with the product.</summary>
internal sealed class MadeGlass
{
    public const string Full = "a b c d e f g";

    /// <summary>A 3½-digit meter with a sign.</summary>
    public const string Meter = $"- bc . | {Full} . | {Full} . | {Full}";

    /// <summary>A 24-hour clock, whose tens of hours and of minutes have shared electrodes.</summary>
    public const string Clock = $"adeg b c | {Full} : | ad b c e f g | {Full}";

    private static readonly Dictionary<string, char> s_readings = new()
    {
        [""] = ' ',
        ["abcdef"] = '0',
        ["bc"] = '1',
        ["abdeg"] = '2',
        ["abcdg"] = '3',
        ["bcfg"] = '4',
        ["acdfg"] = '5',
        ["acdefg"] = '6',
        ["abc"] = '7',
        ["abcdefg"] = '8',
        ["abcdfg"] = '9',
        ["g"] = '-',
        ["adefg"] = 'E',
        ["eg"] = 'r',
        ["cefg"] = 'h',
    };

    private readonly List<(int Digit, string Letters)> _electrodes;
    private readonly RamImage _ram = new([PartMaker.Chip]);

    /// <param name="wiring">Each digit's electrodes, with <c>|</c> between the digits. Electrode <i>n</i> is RAM bit <i>n</i>.</param>
    public MadeGlass(string wiring)
    {
        string[] digits = wiring.Split('|');
        _electrodes = [.. digits.SelectMany((digit, index) => digit.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(letters => (index, letters)))];
        IEnumerable<SegmentBit> bits = _electrodes.Select((electrode, bit) => new SegmentBit(electrode.Digit, SegmentsOf(electrode.Letters), new RamBit(0, bit)));
        Display = new SegmentDisplay(new DigitsDescription("Digits", digits.Length, [.. bits]), _ram);
    }

    public SegmentDisplay Display { get; }

    /// <summary>What a person would read. A shape that is no character, or a segment of which only one pin is lit, is <c>?</c>.</summary>
    public string Text
    {
        get
        {
            var text = new StringBuilder();
            for (int digit = 0; digit < Display.Count; digit++)
            {
                string lit = LettersOf(digit, lit: true);
                bool isHalfLit = lit.Intersect(LettersOf(digit, lit: false)).Any();
                text.Append(lit.Contains('-') ? "-" : "");
                text.Append(isHalfLit ? '?' : s_readings.GetValueOrDefault(string.Concat(lit.Where(char.IsLetter).Distinct().Order()), '?'));
                text.Append(string.Concat(".:".Where(lit.Contains)));
            }

            return text.ToString();
        }
    }

    public static string After(string wiring, Action<SegmentDisplay> show)
    {
        var glass = new MadeGlass(wiring);
        glass._ram.Bytes.Fill(0xFF);
        show(glass.Display);
        return glass.Text;
    }

    /// <summary>Whether some choice of a digit's electrodes reads as the character.</summary>
    public static bool CanShow(string digit, char character)
    {
        string shape = s_readings.Single(reading => reading.Value == character).Key;
        return shape.All(letter => digit.Split(' ').Any(electrode => electrode.Contains(letter) && electrode.All(shape.Contains)));
    }

    private static Segments SegmentsOf(string letters) => letters switch
    {
        "." => Segments.Point,
        ":" => Segments.Colon,
        "-" => Segments.Minus,
        _ => Enum.Parse<Segments>(string.Join(',', letters.ToCharArray()), ignoreCase: true),
    };

    private string LettersOf(int digit, bool lit) =>
        string.Concat(_electrodes.Where((electrode, bit) => electrode.Digit == digit && _ram[new RamBit(0, bit)] == lit).Select(electrode => electrode.Letters));
}
