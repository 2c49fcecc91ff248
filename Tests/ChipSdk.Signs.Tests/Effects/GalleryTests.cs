using System.Drawing;
using ChipSdk.Boards;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using StbImageSharp;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Effects;

/// <summary>Holds the pictures of the pages on signs to what the simulator shows. With UPDATE_PICTURES=1 it writes them.</summary>
public partial class GalleryTests
{
    private const string ThisFile = "Tests/ChipSdk.Signs.Tests/Effects/GalleryTests.cs";

    private static readonly TimeSpan s_interval = TimeSpan.FromMilliseconds(80);

    private static readonly Sprite s_fish = new(
        Seconds(0.16),
        Art("#..###../##.####./.####.##/.#######/##.####./#..###.."),
        Art("...###../#..####./#####.##/######../#..####./...###.."));

    private static readonly Dictionary<string, Effect> s_effects = CreateEffects(s_fish);

    public static TheoryData<string> Names => [.. s_effects.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AnEffectsPictureIsCurrent(string name)
    {
        var playlist = new Playlist();
        playlist.Add(new Message("Hello!") { Entry = s_effects[name], Hold = Seconds(1), Exit = s_effects[name], Repeat = 1 });

        Check<Sure3208>($"effect-{name}", scale: 5, playlist.Draw);
    }

    [Fact]
    public void TheFadesPictureIsCurrent()
    {
        var playlist = new Playlist();
        MessagePart[] letters = [new("H", Color.Orange), new("i", Color.DeepSkyBlue), new("!", Color.Magenta)];
        playlist.Add(new Message(letters) { Entry = Effect.Fade, Hold = Seconds(1), Exit = Effect.Fade, Repeat = 1 });

        Check<UnicornHatMini>("effect-fade", scale: 6, playlist.Draw);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AnEffectsPictureIsMadeByTheCodeBesideIt(string name)
    {
        string row = File.ReadLines(Repository.PathOf("docs/reference/signs.md"))
            .Single(line => line.Contains($"/effect-{name}.gif", StringComparison.Ordinal));
        string code = row.Split('`')[1];

        Assert.Contains($"[\"{name}\"] = Effect.{code},", File.ReadAllText(Repository.PathOf(ThisFile)), StringComparison.Ordinal);
    }

    [Fact]
    public void TheSignsPictureIsMadeByTheExampleAboveIt() => ManualPage.AssertExampleIsIn(ThisFile, "docs/signs.md", "signs-zones.gif");

    // Off xunit's synchronization context, each tick of the fake clock runs its frame before Advance returns.
    [Fact]
    public Task TheSignsPictureIsCurrent() => Task.Run(() => CheckGif<Sign>("signs-zones", scale: 10, (sim, gif) =>
    {
        // The example's clock has no time of its own, so it takes this one.
        var time = new TestClock();
        sim.Panel.Frame.Host = new FrameHost(time, TimeZoneInfo.Utc);
        Task run = RunFirstSignAsync(sim.Panel, time, CancellationToken.None);

        // Each pixel of the scrolling, until both messages have had their turn.
        TimeSpan step = TimeSpan.FromMilliseconds(40);
        for (TimeSpan elapsed = TimeSpan.Zero; elapsed < Seconds(9); elapsed += step)
        {
            gif.Add(sim.Picture, step);
            time.Advance(step);
        }

        Assert.False(run.IsCompleted);
    }));

    private static async Task RunFirstSignAsync(Sign sign, TimeProvider time, CancellationToken stop)
    {
        var news = new Playlist();
        news.Add(new Message("Doors open at nine"));
        news.Add(new Message("21°C") { Entry = Effect.Scroll(Direction.Up) });

        var board = new Signboard();
        board.AddZone(0, 0, 28, 8, new DigitalClock("HH:mm"));
        board.AddZone(29, 0, 35, 8, news);

        await new Animator(sign, time).PlayAsync(board, stop);
    }

    private static Dictionary<string, Effect> CreateEffects(Sprite fish) => new()
    {
        ["scroll"] = Effect.Scroll(Direction.Left),
        ["diagonal"] = Effect.Scroll(Direction.Up, Direction.Right),
        ["mesh"] = Effect.Mesh(),
        ["slice"] = Effect.Slice(),
        ["blink"] = Effect.Blink,
        ["wipe"] = Effect.Wipe(),
        ["grow"] = Effect.Grow(),
        ["open"] = Effect.Open(),
        ["close"] = Effect.Close(),
        ["blinds"] = Effect.Blinds(),
        ["dissolve"] = Effect.Dissolve,
        ["cursor"] = Effect.Open().WithCursor(),
        ["scan"] = Effect.Wipe().AsScan(4).Lasting(TimeSpan.FromSeconds(1)),
        ["sprite"] = Effect.Wipe().LedBy(fish),
        ["combined"] = Effect.Scroll(Direction.Down).With(Effect.Dissolve),
        ["own"] = Effect.InOrder((pixel, size) => pixel.X + pixel.Y).WithCursor(),
    };

    private static void Check<TPanel>(string name, int scale, Func<Frame, TimeSpan, bool> draw)
        where TPanel : IDescribedPanel => CheckGif<TPanel>(name, scale, (sim, gif) =>
        {
            bool hasMore = true;
            for (int frame = 0; hasMore; frame++)
            {
                hasMore = draw(sim.Panel.Frame, frame * s_interval);
                sim.Panel.Flush();
                gif.Add(sim.Picture, hasMore ? s_interval : 5 * s_interval);
            }
        });

    private static void CheckGif<TPanel>(string name, int scale, Action<Simulator<TPanel>, GifWriter> record)
        where TPanel : IDescribedPanel
    {
        var options = new SimulatorOptions { Wiring = Wiring.SpiWithGpioSelects, LogCapacity = 0 };
        using Simulator<TPanel> sim = Simulator.Start<TPanel>(options);
        using var file = new MemoryStream();
        using (var gif = new GifWriter(file, new PictureStyle { Scale = scale }))
        {
            record(sim, gif);
        }

        string path = Repository.PathOf($"docs/images/{name}.gif");
        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") == "1")
        {
            File.WriteAllBytes(path, file.ToArray());
        }

        Assert.True(ShowTheSame(File.ReadAllBytes(path), file.ToArray()), $"{name}.gif is out of date. Run this test with UPDATE_PICTURES=1, and look at the result.");
    }

    private static bool ShowTheSame(byte[] first, byte[] second) => first.AsSpan().SequenceEqual(second) || PixelsOf(first).SequenceEqual(PixelsOf(second));

    private static IEnumerable<byte> PixelsOf(byte[] gif) =>
        ImageResult.AnimatedGifFramesFromStream(new MemoryStream(gif), ColorComponents.RedGreenBlueAlpha).SelectMany(frame => frame.Data);

    [Panel(64, 8)]
    [Tile<Sure3208>(0, 0, Across = 2)]
    internal sealed partial class Sign;
}
