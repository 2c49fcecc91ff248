namespace ChipSdk.Tests.Drawing;

public class RightToLeftTests
{
    /// <summary>Each glyph is one column that holds the bits of its own character, so a picture can be read back as text.</summary>
    private static readonly Font s_spelling = FontOf(Enumerable.Range(' ', 0xFFFF - ' ').Select(code => (char)code));

    [Fact]
    public void TextIsOrderedMirroredAndJoinedAsFriBidiDoesIt()
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("Tests/ChipSdk.Tests/Drawing/FriBidi.txt"));
        string[][] cases = [.. lines.Where(line => line[0] == '|').Select(line => line.Split('|'))];

        Assert.True(cases.Length > 300);
        Assert.All(cases, each => Assert.Equal(string.Concat(each[2].Where(IsDrawn)), Read(Art.Text(each[1], s_spelling))));

        static bool IsDrawn(char character) => char.GetUnicodeCategory(character) != System.Globalization.UnicodeCategory.Format;
    }

    [Fact]
    public void AFontWithNoJoinedFormsOrVowelSignsDrawsThePlainLetters() =>
        Assert.Equal("\u0645\u0627\u0644\u0633", Read(Art.Text("\u0633\u064E\u0644\u0627\u0645", FontOf("\u0633\u0644\u0627\u0645"))));

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void AVowelSignLiesOnItsLetterWhicheverWayTheFontPlacesIt(int left)
    {
        var letter = new Glyph([0b01], Width: 1, Left: 0, Top: 0, Advance: 1);
        var font = new Font(2, 2, new() { ['א'] = letter, ['\uFFFD'] = letter, ['\u05B8'] = new([0b10], 1, left, 0, Advance: 0) });

        Art.Shows("### .#.", Art.Text("אא\u05B8א", font));
    }

    [Fact]
    public void AMarqueeShowsTheFirstLetterFirstUnlessItIsGivenADirection()
    {
        var marquee = new Marquee("אבג", s_spelling) { PixelsPerSecond = 1 };
        var frame = new Frame(2, 16);

        marquee.Draw(frame, TimeSpan.FromSeconds(2));

        Assert.Equal("בא", Read(frame));
        Assert.Equal(Direction.Left, new Marquee("אבג") { Direction = Direction.Left }.Direction);
    }

    private static Font FontOf(IEnumerable<char> characters) => new(16, 16, characters.Union(['\uFFFD']).ToDictionary(
        character => (int)character,
        character => new Glyph([(byte)character, (byte)(character >> 8)], Width: 1, Left: 0, Top: 0, Advance: 1)));

    private static string Read(Frame frame) =>
        string.Concat(Enumerable.Range(0, frame.Width).Select(x => (char)(frame.Bytes[x] | (frame.Bytes[frame.Width + x] << 8))));
}
