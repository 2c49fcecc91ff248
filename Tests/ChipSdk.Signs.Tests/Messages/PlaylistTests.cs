using System.Drawing;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Messages;

public class PlaylistTests
{
    private readonly TestClock _clock = new();
    private readonly Playlist _playlist;
    private readonly Stage _stage;

    public PlaylistTests()
    {
        _playlist = new Playlist(_clock);
        _stage = new Stage(_playlist, width: 3);
    }

    [Fact]
    public void AMessageEntersHoldsAndExits()
    {
        _playlist.Add(Moving("#.#", repeat: 1));

        Assert.Equal("... ..# .#. #.# #.# #.# .#. #.. ...", _stage.Play(0, 8));
        Assert.False(_playlist.Draw(_stage.Frame, Seconds(9)));
    }

    [Fact]
    public void OnlyALineThatDoesNotFitScrollsAndItPausesFirst()
    {
        _playlist.Add(new Message(Art("##..#")) { Pause = Seconds(2), Hold = Seconds(2), PixelsPerSecond = 1 });

        Assert.Equal("##. ##. ##. #.. ..# ..# ##. ##.", _stage.Play(0, 7));
    }

    [Fact]
    public void MessagesTakeTurnsUntilTheirRepeatsAreUsed()
    {
        _playlist.Add(Still("#..", repeat: 2));
        _playlist.Add(Still(".#.", repeat: 1));
        _playlist.Add(Still("..#", repeat: 3));

        Assert.Equal("#.. .#. ..# #.. ..# ..# ...", _stage.Play(0, 6));
        Assert.Equal(0, _playlist.Count);
    }

    [Fact]
    public void ALoneMessageStandsStillUntilAnotherComes()
    {
        _playlist.Add(Moving("#.#"));
        _stage.Play(0, 2);

        Assert.All(_stage.Play(3, 30).Split(' '), picture => Assert.Equal("#.#", picture));
        _playlist.Add(Still("###"));
        Assert.Equal(".#. #.. ###", _stage.Play(31, 33));
    }

    [Fact]
    public void NoMessageIsPassedOverWhenFramesAreLate()
    {
        _playlist.Add(Still("#..", repeat: 1));
        _playlist.Add(Still(".#.", repeat: 1));
        _playlist.Add(new Message(Art("..#")) { Hold = TimeSpan.Zero, Repeat = 1 });

        Assert.Equal(["#..", ".#.", "..#", "..."], [_stage.At(500), _stage.At(1000), _stage.At(2000), _stage.At(3000)]);
    }

    [Fact]
    public void ANewRunCarriesOnWhereTheLastOneStopped()
    {
        _playlist.Add(Moving("#.#"));
        _stage.Play(0, 1);

        Assert.Equal("..# .#. #.#", _stage.Play(0, 2));
    }

    [Fact]
    public void AReplacementKeepsItsPlaceInTheQueue()
    {
        _playlist.Add(Still("#.."));
        _playlist.Add(Still(".#.", id: "b"));
        _playlist.Add(Still("..#"));
        _playlist.Add(Still("###", id: "b"));

        Assert.Equal("#.. ### ..# #..", _stage.Play(0, 3));
    }

    [Fact]
    public void AReplacementShowsAtOnceWithNoNewEntryAndStillGetsAWholeTurn()
    {
        _playlist.Add(Moving("#.#", id: "a", repeat: 1));
        _stage.Play(0, 3);
        _playlist.Add(Moving("###", id: "a", repeat: 1));

        Assert.Equal("### ### ##. #.. ... ..# .## ### ### ### ##. #.. ... ...", _stage.Play(4, 17));
    }

    [Fact]
    public void AMessageThatIsUpdatedAllTheTimeStarvesNoOther()
    {
        _playlist.Add(Still("#..", id: "a"));
        _playlist.Add(Still("..#"));
        _stage.At(0);
        _playlist.Add(Still("##.", id: "a"));
        Assert.Equal("##.", _stage.At(0.5));
        _playlist.Add(Still("###", id: "a"));

        Assert.Equal("..#", _stage.At(1));
    }

    [Theory]
    [InlineData("remove")]
    [InlineData("clear")]
    [InlineData("expire")]
    public void AMessageThatGoesWhileItShowsLeavesWithItsExit(string how)
    {
        Effect left = Effect.Scroll(Direction.Left);
        _playlist.Add(new Message(Art("###")) { Id = "a", Exit = left, Hold = Seconds(100), PixelsPerSecond = 1, Lifetime = Seconds(60) });
        _stage.Play(0, 1);

        switch (how)
        {
            case "remove":
                Assert.True(_playlist.Remove("a"));
                break;
            case "clear":
                _playlist.Clear();
                break;
            default:
                _clock.Pass(Seconds(60));
                break;
        }

        Assert.Equal("##. #.. ... ...", _stage.Play(2, 5));
        Assert.False(_playlist.Remove("a"));
    }

    [Fact]
    public void AMessageExpiresUnseenAndMakesRoom()
    {
        _playlist.Capacity = 1;
        _playlist.Add(new Message(Art("###")) { Lifetime = Seconds(10) });
        _clock.Pass(Seconds(9.9));
        _clock.WallClock += TimeSpan.FromDays(365);
        Assert.Equal(1, _playlist.Count);

        _clock.Pass(Seconds(0.1));
        _playlist.Add(Still("#.."));

        Assert.Equal("#..", _stage.At(0));
    }

    [Fact]
    public void AFullPlaylistRefusesANewMessageButTakesAReplacement()
    {
        for (int i = 0; i < 100; i++)
        {
            _playlist.Add(Still("#..", id: $"{i}"));
        }

        Assert.Contains("its limit is 100 messages", Assert.Throws<InvalidOperationException>(() => _playlist.Add(Still("###"))).Message);
        Assert.False(_playlist.TryAdd(Still("###"), out _));
        Assert.True(_playlist.TryAdd(Still("###", id: "0"), out _));
        Assert.Equal((100, "###"), (_playlist.Count, _stage.At(0)));
    }

    [Fact]
    public void ATextOrAnIdPastItsLimitIsRefusedAndReplacesNothing()
    {
        _playlist.Add(Still("#.#", id: "a"));
        _playlist.Add(new Message(new string('x', 2000)) { Id = new string('i', 256) });

        Assert.False(_playlist.TryAdd(new Message(new string('x', 2000), Art("#")) { Id = "a" }, out string? refusal));
        Assert.Equal("The text has 2001 characters, but the limit is 2000.", refusal);
        Assert.Contains("The id has 257", Assert.Throws<ArgumentException>(() => _playlist.Add(Still("#", id: new string('i', 257)))).Message);
        Assert.Equal("#.#", _stage.At(0));
    }

    [Fact]
    public void ACallbackMessageStartsItsTimeAgainAtEachTurn()
    {
        _playlist.Add(new Message((frame, age) => frame[(int)age.TotalSeconds, 0] = Ink.On) { Hold = Seconds(2) });
        _playlist.Add(Still("###"));

        Assert.Equal("#.. .#. ### #.. .#.", _stage.Play(0, 4));
    }

    [Fact]
    public async Task ThreadsAddAndRemoveWhileAnotherDraws()
    {
        Task writers = Task.WhenAll(Enumerable.Range(0, 4).Select(writer => Task.Run(() =>
        {
            for (int i = 0; i < 200; i++)
            {
                _playlist.Add(Still("#.#", id: $"kept {writer}"));
                _playlist.Add(Still("#.#", id: $"{writer} {i}"));
                Assert.True(_playlist.Remove($"{writer} {i}"));
            }
        })));

        for (int second = 0; !writers.IsCompleted; second++)
        {
            Assert.True(_stage.At(second) is "#.#" or "...");
            await Task.Yield();
        }

        await writers;
        Assert.Equal(4, _playlist.Count);
    }

    [Fact]
    public void AMessageKeepsItsColorOnAFrameOfAnotherFormat()
    {
        _playlist.Add(new Message(Art("#.#")) { Color = Color.Orange });
        var colored = new Stage(_playlist, width: 3, format: FrameFormat.Rgb);

        Assert.Equal("#.#", _stage.At(0));
        colored.At(0);

        Assert.Equal(Color.Orange.ToArgb(), colored.Frame.GetPixel(0, 0).ToArgb());
    }

    [Fact]
    public void AWrongSettingNamesItself()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Hold", () => new Message("a") { Hold = Seconds(-1) });
        Assert.Throws<ArgumentOutOfRangeException>("Pause", () => new Message("a") { Pause = TimeSpan.MaxValue });
        Assert.Throws<ArgumentOutOfRangeException>("Repeat", () => new Message("a") { Repeat = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("Lifetime", () => new Message("a") { Lifetime = TimeSpan.Zero });
        Assert.Throws<ArgumentOutOfRangeException>("PixelsPerSecond", () => new Message("a") { PixelsPerSecond = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("Alignment", () => new Message("a") { Alignment = (TextAlignment)9 });
        Assert.Throws<ArgumentOutOfRangeException>("Capacity", () => _playlist.Capacity = 0);
        Assert.Throws<ArgumentNullException>("Entry", () => new Message("a") { Entry = null! });
        Assert.Throws<ArgumentNullException>("text", () => new Message((string)null!));
    }

    private static Message Still(string art, string? id = null, int? repeat = null) => new(Art(art)) { Id = id, Repeat = repeat, Hold = Seconds(1) };

    private static Message Moving(string art, string? id = null, int? repeat = null) => new(Art(art))
    {
        Id = id,
        Repeat = repeat,
        Entry = Effect.Scroll(Direction.Left),
        Hold = Seconds(2),
        Exit = Effect.Scroll(Direction.Left),
        PixelsPerSecond = 1,
    };
}
