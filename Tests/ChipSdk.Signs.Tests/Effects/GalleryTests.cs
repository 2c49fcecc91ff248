using System.Drawing;
using ChipSdk.Boards;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using StbImageSharp;
using static ChipSdk.Signs.Tests.Stage;

namespace ChipSdk.Signs.Tests.Effects;

/// <summary>Holds the pictures of docs/signs.md to what the simulator shows. With UPDATE_PICTURES=1 it writes them.</summary>
public partial class GalleryTests
{
    private static readonly TimeSpan s_interval = TimeSpan.FromMilliseconds(80);

    private static readonly Sprite s_fish = new(
        Seconds(0.16),
        Art("#..###../##.####./.####.##/.#######/##.####./#..###.."),
        Art("...###../#..####./#####.##/######../#..####./...###.."));

    private static readonly Dictionary<string, Effect> s_effects = new()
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
        ["scan"] = Effect.Wipe().AsScan(4).Lasting(Seconds(1)),
        ["sprite"] = Effect.Wipe().LedBy(s_fish),
        ["combined"] = Effect.Scroll(Direction.Down).With(Effect.Dissolve),
        ["own"] = Effect.InOrder((pixel, size) => pixel.X + pixel.Y).WithCursor(),
    };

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

    [Fact]
    public void TheSignsPictureIsCurrent()
    {
        var chart = new Sparkline { Color = Color.Lime };
        for (int x = 0; x < 34; x++)
        {
            chart.Add(Math.Sin(x / 3.0) + (x / 12.0));
        }

        var news = new Playlist();
        Effect up = Effect.Scroll(Direction.Up);
        news.Add(new Message(new MessagePart(s_fish) { Color = Color.Yellow }, " Feed the fish ", new MessagePart("at six", Color.Lime))
        {
            Color = Color.Red,
            Entry = up,
            Hold = Seconds(1),
            Exit = up,
        });
        var board = new Signboard();
        board.AddZone(0, 0, 28, 8, new DigitalClock("HH:mm", new TestClock()) { Color = Color.Yellow });
        board.AddZone(30, 0, 34, 7, chart);
        board.AddZone(0, 8, 64, 8, news);

        Check<TwoColorSign>("signs-zones", scale: 7, (frame, elapsed) =>
        {
            if (elapsed == Seconds(2))
            {
                board.Alerts.Add(new Message("Door!") { Font = Font.Large, Color = Color.Red, Entry = Effect.Open().WithCursor(), Hold = Seconds(1) });
            }

            return board.Draw(frame, elapsed) && elapsed < Seconds(6.2);
        });
    }

    private static void Check<TPanel>(string name, int scale, Func<Frame, TimeSpan, bool> draw)
        where TPanel : IDescribedPanel
    {
        using Simulator<TPanel> sim = Simulator.Start<TPanel>(new SimulatorOptions { Wiring = Wiring.SpiWithGpioSelects, LogCapacity = 0 });
        using var file = new MemoryStream();
        using (var gif = new GifWriter(file, new PictureStyle { Scale = scale }))
        {
            bool hasMore = true;
            for (int frame = 0; hasMore; frame++)
            {
                hasMore = draw(sim.Panel.Frame, frame * s_interval);
                sim.Panel.Flush();
                gif.Add(sim.Picture, hasMore ? s_interval : 5 * s_interval);
            }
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

    [Panel(64, 16)]
    [Tile<Sure3216>(0, 0, Across = 2)]
    internal sealed partial class TwoColorSign;
}
