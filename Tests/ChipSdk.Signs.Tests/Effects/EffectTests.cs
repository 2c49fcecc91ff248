using System.Drawing;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Effects;

public class EffectTests
{
    private static readonly Sprite s_arrow = new(Seconds(1), Art("GY"));

    private static readonly Dictionary<string, Effect> s_effects = new()
    {
        ["scroll left"] = Effect.Scroll(Direction.Left),
        ["scroll right"] = Effect.Scroll(Direction.Right),
        ["scroll up"] = Effect.Scroll(Direction.Up),
        ["scroll down"] = Effect.Scroll(Direction.Down),
        ["scroll up left"] = Effect.Scroll(Direction.Up, Direction.Left),
        ["scroll up right"] = Effect.Scroll(Direction.Up, Direction.Right),
        ["scroll down left"] = Effect.Scroll(Direction.Down, Direction.Left),
        ["scroll down right"] = Effect.Scroll(Direction.Down, Direction.Right),
        ["wipe"] = Effect.Wipe(),
        ["wipe left"] = Effect.Wipe(Direction.Left),
        ["wipe down"] = Effect.Wipe(Direction.Down),
        ["cursor"] = Effect.Wipe().WithCursor(Color.Lime),
        ["open"] = Effect.Open(),
        ["open vertically"] = Effect.Open(vertical: true),
        ["close"] = Effect.Close(),
        ["blinds"] = Effect.Blinds(slatWidth: 2),
        ["grow"] = Effect.Grow(),
        ["scan"] = Effect.Wipe().AsScan(),
        ["inverted scan"] = Effect.Wipe().AsScan(inverted: true),
        ["sprite"] = Effect.Wipe().LedBy(s_arrow),
        ["sprite left"] = Effect.Wipe(Direction.Left).LedBy(s_arrow),
        ["sprite down"] = Effect.Wipe(Direction.Down).LedBy(s_arrow),
        ["mesh"] = Effect.Mesh(),
        ["slice"] = Effect.Slice(),
        ["blink"] = Effect.Blink,
        ["dissolve"] = Effect.Dissolve,
        ["fade"] = Effect.Fade,
        ["own order"] = Effect.InOrder((pixel, _) => pixel.X + pixel.Y - 100),
        ["combined"] = Effect.Scroll(Direction.Left).With(Effect.Wipe(Direction.Down)),
    };

    public static TheoryData<string> Names => [.. s_effects.Keys];

    // Each row has the picture, and then what shows at each step of the entry and of the exit.
    [Theory]
    [InlineData("scroll left", "RGY", "... ..R .RG", "RGY GY. Y..")]
    [InlineData("scroll right", "RGY", "... Y.. GY.", "RGY .RG ..R")]
    [InlineData("scroll up", "R/G", "./. ./R", "R/G G/.")]
    [InlineData("scroll down", "R/G", "./. G/.", "R/G ./R")]
    [InlineData("scroll up left", "RGY/GYR", ".../... .../.RG", "RGY/GYR YR./...")]
    [InlineData("scroll up right", "RGY/GYR", ".../... .../GY.", "RGY/GYR .GY/...")]
    [InlineData("scroll down left", "RGY/GYR", ".../... .GY/...", "RGY/GYR .../GY.")]
    [InlineData("scroll down right", "RGY/GYR", ".../... YR./...", "RGY/GYR .../.RG")]
    [InlineData("wipe", "RGY", "... R.. RG.", "RGY .GY ..Y")]
    [InlineData("wipe left", "RGY", "... ..Y .GY", "RGY RG. R..")]
    [InlineData("wipe down", "R/G", "./. R/.", "R/G ./G")]
    [InlineData("cursor", "RRR", "... G.. RG. RRG", "RRR GRR .GR ..G")]
    [InlineData("open", "RGGR", ".... .GG.", "RGGR R..R")]
    [InlineData("open vertically", "R/G/R", "././. ./G/.", "R/G/R R/./R")]
    [InlineData("close", "RGYGR", "..... R...R RG.GR", "RGYGR .GYG. ..Y..")]
    [InlineData("blinds", "RGRGR", "..... R.R.R", "RGRGR .G.G.")]
    [InlineData("grow", "R/G/Y", "././. ././Y ./G/Y", "R/G/Y ./G/Y ././Y")]
    [InlineData("scan", "RGY", "... R.. .G. ..Y", "... R.. .G. ..Y")]
    [InlineData("inverted scan", "RGY", "RGY .GY R.Y RG.", "RGY .GY R.Y RG.")]
    [InlineData("sprite", "RRR", "... Y.. GY. RGY RRG", "RRR YRR GYR .GY ..G")]
    [InlineData("sprite left", "RRR", "... ..Y .YG YGR GRR", "RRR RRY RYG YG. G..")]
    [InlineData("sprite down", "RRR/RRR", ".../... .Y./... .G./.Y. RRR/.G.", "RRR/RRR RYR/RRR RGR/RYR .../RGR")]
    [InlineData("mesh", "RR/GG", "../.. .G/R.", "RR/GG G./.R")]
    [InlineData("slice", "R.G", "... ..R .R. R.. R.. R..", "R.G R.G R.G ..G .G. G..")]
    [InlineData("blink", "R", "R . R . R .", ". R . R . R")]
    [InlineData("own order", "RR/GG", "../.. R./.. RR/G.", "RR/GG .R/GG ../.G")]
    [InlineData("combined", "RG/YY", "../.. .R/..", "RG/YY ../Y.")]
    public void AnEffectShowsThesePictures(string name, string art, string entry, string exit)
    {
        Frame picture = Art(art);
        int steps = entry.Split(' ').Length;
        Stage stage = StageFor(s_effects[name].Lasting(Seconds(steps)), picture);

        Assert.Equal(entry, stage.Play(0, steps - 1));
        Assert.Equal(art, stage.At(steps));
        Assert.Equal(exit, stage.Play(steps + 1, 2 * steps));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AnEffectStaysInItsZoneKeepsItsColoursAndAllocatesNothing(string name)
    {
        Color[] colors = [Color.FromArgb(200, 30, 90), Color.FromArgb(5, 6, 7)];
        var picture = Frame.Create(7, 5, FrameFormat.Rgb);
        picture.Fill(colors[0]);
        picture.DrawLine(0, 0, 6, 4, colors[1]);
        var playlist = new Playlist();
        playlist.Add(new Message(picture) { Entry = s_effects[name], Exit = s_effects[name], Hold = Seconds(0.2), Repeat = 1000 });
        var sign = Frame.Create(12, 11, FrameFormat.Rgb);
        Frame zone = sign.CreateView(3, 5, 7, 5);

        var seen = new HashSet<Color>();
        for (int frame = 0; frame < 50; frame++)
        {
            playlist.Draw(zone, Seconds(frame / 10.0));
            seen.UnionWith(Enumerable.Range(0, 35).Select(i => zone.GetPixel(i % 7, i / 7)));
            zone.Clear();
            Assert.Equal(-1, sign.Bytes.IndexOfAnyExcept((byte)0));
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int frame = 50; frame < 100; frame++)
        {
            playlist.Draw(zone, Seconds(frame / 10.0));
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Superset(colors.ToHashSet(), seen);
    }

    [Fact]
    public void AFadeBlendsWherePixelsHaveLevels()
    {
        Stage stage = StageFor(Effect.Fade.Lasting(Seconds(5)), Frame.Parse("FF6400 000000"));

        Assert.Equal(["000000 000000", "331400 000000", "FF6400 000000", "CC5000 000000"], [stage.At(0), stage.At(1), stage.At(5), stage.At(7)]);
    }

    [Theory]
    [InlineData("dissolve")]
    [InlineData("fade")]
    public void ADissolveLightsPixelsEvenlyAndTurnsNoneOffAgain(string name)
    {
        var picture = new Frame(32, 8);
        picture.Fill();
        Stage stage = StageFor(s_effects[name].Lasting(Seconds(4)), picture);
        string[] pictures = stage.Play(0, 4).Split(' ');

        for (int step = 1; step <= 4; step++)
        {
            Assert.InRange(pictures[step].Count('#'), (64 * step) - 24, (64 * step) + 24);
            Assert.DoesNotContain(('#', '.'), pictures[step - 1].Zip(pictures[step]));
        }

        Assert.All(pictures[2].Split('/'), row => Assert.InRange(row.Count('#'), 8, 24));
    }

    [Fact]
    public void ScrollsAndSpritesGoAtTheMessagesSpeedAndACombinationTakesTheLongerTime()
    {
        var zone = new Size(50, 10);

        Assert.Equal(Seconds(2), Effect.Scroll(Direction.Left).DurationIn(zone, 25));
        Assert.Equal(Seconds(2), Effect.Wipe().LedBy(s_arrow).DurationIn(zone, 26));
        Assert.Equal(Seconds(0.5), Effect.Scroll(Direction.Up).With(Effect.Fade).DurationIn(zone, 25));
    }

    [Fact]
    public void AWrongArgumentNamesItself()
    {
        Assert.Throws<ArgumentOutOfRangeException>("vertical", () => Effect.Scroll(Direction.Left, Direction.Up));
        Assert.Throws<ArgumentOutOfRangeException>("horizontal", () => Effect.Scroll(Direction.Up, Direction.Down));
        Assert.Throws<ArgumentOutOfRangeException>("direction", () => Effect.Wipe((Direction)7));
        Assert.Throws<ArgumentOutOfRangeException>("slatWidth", () => Effect.Blinds(slatWidth: 0));
        Assert.Throws<ArgumentOutOfRangeException>("duration", () => Effect.Fade.Lasting(Seconds(-1)));
    }

    private static Stage StageFor(Effect effect, Frame picture)
    {
        var playlist = new Playlist();
        playlist.Add(new Message(picture) { Entry = effect, Exit = effect, Hold = Seconds(1), Repeat = 1 });
        return new Stage(playlist, picture.Width, picture.Height, picture.Format);
    }
}
