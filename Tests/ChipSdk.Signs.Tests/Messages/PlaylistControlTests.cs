using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Messages;

public class PlaylistControlTests
{
    private readonly TestClock _clock = new();
    private readonly Playlist _playlist;
    private readonly Stage _stage;

    public PlaylistControlTests()
    {
        _playlist = new Playlist(_clock);
        _stage = new Stage(_playlist, width: 3);
    }

    [Fact]
    public void TheListHasEachMessageInTurnWithWhatIsLeftOfIt()
    {
        var rain = new Message("Rain ", Art("#"), "80%") { Id = "rain", Lifetime = Seconds(60) };
        _playlist.Add(Still("#..", repeat: 3));
        _playlist.Add(rain);
        Assert.Null(_playlist.Showing);
        _stage.Play(0, 2);
        _clock.Pass(Seconds(45));

        Assert.Equal(
            [("rain", Message.UntilRemoved, Seconds(15), true), ("#..", 2, null, false)],
            _playlist.GetEntries().Select(entry => (entry.Message.Id, entry.TurnsLeft, entry.LifetimeLeft, entry.IsShowing)));
        Assert.Same(rain, _playlist.Showing);
        Assert.Equal("Rain 80%", _playlist.GetEntries()[0].Message.Text);
        Assert.False(_playlist.Remove("Rain"));
    }

    [Fact]
    public void SkipEndsTheTurnAndCountsIt()
    {
        Assert.False(_playlist.Skip());
        _playlist.Add(Still("#..", repeat: 1));
        _playlist.Add(Still("..#", repeat: 1));
        Assert.Equal("#..", _stage.At(0));

        Assert.True(_playlist.Skip());

        Assert.Equal("..# ..# ...", _stage.Play(1, 3));
    }

    [Fact]
    public void ShowNowInterruptsAndTheOtherMessagesKeepTheirOrder()
    {
        Array.ForEach(["#..", ".#.", "..#"], art => _playlist.Add(Still(art, repeat: 1)));
        _stage.At(0);

        Assert.False(_playlist.ShowNow("nothing"));
        Assert.True(_playlist.ShowNow("..#"));

        Assert.Equal("..# ..# #.. #.. .#. .#. ...", _stage.Play(1, 7));
    }

    [Fact]
    public void AHigherPriorityInterruptsAndAnEqualOneWaits()
    {
        _playlist.Add(Still("#..", repeat: 1));
        _playlist.Add(Still(".#.", repeat: 1));
        _stage.At(0);
        _playlist.Add(Still("###", repeat: 1, priority: 5));
        Assert.Equal("###", _stage.At(1));
        _playlist.Add(Still("#.#", repeat: 1, priority: 1));
        _playlist.Add(Still("##.", repeat: 1, priority: 5));

        Assert.Equal("### ##. ##. #.# #.# #.. #.. .#. .#. ...", _stage.Play(2, 11));
    }

    [Fact]
    public void LowerPrioritiesWaitUntilAHigherOneIsRemovedUnlessTheyAreAskedFor()
    {
        _playlist.Add(Still("#.."));
        _playlist.Add(Still("###", priority: 1));
        Assert.Equal("### ### ### ###", _stage.Play(0, 3));

        _playlist.ShowNow("#..");
        Assert.Equal("#.. #.. ### ### ###", _stage.Play(4, 8));

        _playlist.Remove("###");
        Assert.Equal("#..", _stage.At(9));
    }

    [Fact]
    public void FinishedComesAtTheEndOfEachTurnAndMayChangeThePlaylist()
    {
        var heard = new List<(string?, int)>();
        _playlist.Finished += (_, entry) =>
        {
            heard.Add((entry.Message.Id, entry.TurnsLeft));
            _playlist.Remove("..#");
        };
        _playlist.Add(Still("#..", repeat: 2));
        _playlist.Add(Still("..#"));

        _stage.Play(0, 9);

        Assert.Equal([("#..", 1), ("..#", 0), ("#..", 0)], heard);
    }

    [Fact]
    public void TheVersionGrowsWithChangesAndNotWithTurns()
    {
        _playlist.Add(Still("#.."));
        _playlist.Add(new Message(Art("..#")) { Lifetime = Seconds(5) });
        long version = _playlist.Version;
        _stage.Play(0, 20);
        Assert.Equal(version, _playlist.Version);

        _clock.Pass(Seconds(5));

        Assert.True(_playlist.Version > version);
    }

    [Fact]
    public void AddingDoesNotLookAtEveryLifetime()
    {
        int readings = 0;
        var playlist = new Playlist(new TestClock { OnRead = () => readings++ }) { Capacity = 10_000 };

        for (int i = 0; i < 10_000; i++)
        {
            playlist.Add(new Message("Hello") { Id = $"{i}", Lifetime = Seconds(60), Priority = i % 3 });
        }

        Assert.InRange(readings, 10_000, 30_000);
        Assert.Equal(["2", "5"], playlist.GetEntries().Take(2).Select(entry => entry.Message.Id));
    }

    [Fact]
    public void APlaylistWithNoClockOfItsOwnTakesTheHosts()
    {
        var playlist = new Playlist();
        playlist.Add(new Message("a") { Lifetime = TimeSpan.FromHours(1) });
        _playlist.Add(new Message("a") { Lifetime = TimeSpan.FromHours(1) });
        var hostClock = new TestClock();
        var frame = new Frame(8, 8) { Host = new FrameHost(hostClock, TimeZoneInfo.Utc) };
        playlist.Draw(frame, TimeSpan.Zero);
        _playlist.Draw(frame, TimeSpan.Zero);

        hostClock.Pass(TimeSpan.FromMinutes(50));
        Assert.Equal(1, playlist.Count);
        hostClock.Pass(TimeSpan.FromMinutes(10));
        Assert.Equal((0, 1), (playlist.Count, _playlist.Count));
    }

    private static Message Still(string art, int? repeat = null, int priority = 0) =>
        new(Art(art)) { Id = art, Repeat = repeat, Priority = priority, Hold = Seconds(2) };
}
