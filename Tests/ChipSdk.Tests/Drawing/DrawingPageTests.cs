using System.Text;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Simulation.Pictures;
using StbImageSharp;

namespace ChipSdk.Tests.Drawing;

/// <summary>
/// Holds the pictures of the manual's pages on drawing, fonts and pictures to what the simulator shows.
/// With UPDATE_PICTURES=1 it writes them.
/// </summary>
public partial class DrawingPageTests
{
    private static readonly PictureStyle s_style = new() { Scale = 10 };
    private static readonly TimeSpan s_interval = TimeSpan.FromMilliseconds(40);

    [Theory]
    [InlineData("drawing-shapes.png")]
    [InlineData("drawing-text.png")]
    [InlineData("drawing-ticker.gif")]
    public void APictureIsMadeByTheExampleAboveIt(string picture) =>
        ManualPage.AssertExampleIsIn("Tests/ChipSdk.Tests/Drawing/DrawingPageTests.cs", "docs/drawing.md", picture);

    [Fact]
    public void TheShapesAreCurrent() => CheckExample("drawing-shapes.png", DrawShapes);

    [Fact]
    public void TheTextIsCurrent() => CheckExample("drawing-text.png", DrawText);

    [Fact]
    public void TheFontsAreCurrent()
    {
        var style = new PictureStyle { Scale = 4, LedColor = System.Drawing.Color.Orange };
        CheckPng<Wall>("font-default.png", style, frame => DrawEveryGlyph(frame, Font.Default));
        CheckPng<Band>("font-tiny.png", style, frame => frame.DrawText(1, 2, "THE QUICK BROWN FOX jumps over the lazy dog.\n0123456789 12:34 21°C 5€ 60% (a+b)=c? ←↑→↓", font: Font.Tiny));
        CheckPng<Band>("font-large.png", style, frame => frame.DrawText(1, 0, "Kůň ¡Olé! Мир Ώρα 12:34 € ♥", font: Font.Large));
    }

    [Fact]
    public void TheMetersAreCurrent()
    {
        CheckPng("pictures-lcd.png", s_style with { Scale = 12 }, Meter.On(DisplayTechnology.Lcd).Picture());
        CheckPng("pictures-vfd.png", s_style with { Scale = 12 }, Meter.On(DisplayTechnology.Vfd).Picture());
    }

    // Off xunit's synchronization context, each tick of the fake clock runs its frame before Advance returns.
    [Fact]
    public Task TheTickerIsCurrent() => Task.Run(() => CheckGif("drawing-ticker.gif", (sim, gif) =>
    {
        var time = new TestClock();
        Task run = RunTickerAsync(sim.Panel, time, CancellationToken.None);

        // The second time round, so that the GIF loops without a seam.
        int period = Font.Default.Measure("Kraków 21°C ↑").Width + 16;
        time.Advance(period * s_interval);
        for (int step = 0; step < period; step++)
        {
            gif.Add(sim.Picture, s_interval);
            time.Advance(s_interval);
        }

        Assert.False(run.IsCompleted);
    }));

    [Fact]
    public Task TheTransitionsAreCurrent() => Task.Run(() => CheckGif("drawing-transitions.gif", (sim, gif) =>
    {
        var time = new TestClock();
        var animator = new Animator(sim.Panel, time) { FrameInterval = s_interval };
        TimeSpan duration = 20 * s_interval;
        Frame frame = sim.Panel.Frame;
        frame.DrawBitmap(0, 0, Message("Fade"));
        Play(Transition.Wipe(frame, Message("Wipe"), duration));
        Play(Transition.Slide(frame, Message("Slide"), duration, Direction.Up));
        Play(Transition.Dissolve(frame, Message("Dissolve"), duration));
        Play(Transition.Fade(frame, Message("Fade"), duration));

        void Play(Transition transition)
        {
            Task run = animator.PlayAsync(transition);
            for (TimeSpan elapsed = TimeSpan.Zero; elapsed < duration; elapsed += s_interval)
            {
                gif.Add(sim.Picture, s_interval);
                time.Advance(s_interval);
            }

            Assert.True(run.IsCompletedSuccessfully);
            gif.Add(sim.Picture, duration);
        }
    }));

    private static void DrawShapes(IPanel sign)
    {
        Frame frame = sign.Frame;
        frame.DrawRectangle(0, 0, 16, 16, Ink.Green);
        frame.FillRectangle(3, 3, 10, 10, Ink.Red);
        frame.DrawCircle(25, 7, 7, Ink.Yellow);
        frame.FillCircle(25, 7, 3, Ink.Red);
        frame.FillTriangle(34, 15, 41, 1, 48, 15, Ink.Green);
        frame.DrawLine(50, 15, 63, 0, Ink.Red);
        sign.Flush();
    }

    private static void DrawText(IPanel sign)
    {
        Frame frame = sign.Frame;
        frame.DrawText(0, 1, "12:34", Ink.Green, Font.Large);
        frame.DrawText(frame.Width, 0, "21°C", Ink.Red, alignment: TextAlignment.Right);
        frame.DrawText(frame.Width, 9, "Mon 3", font: Font.Tiny, alignment: TextAlignment.Right);
        sign.Flush();
    }

    private static async Task RunTickerAsync(Sign sign, TimeProvider time, CancellationToken stop)
    {
        sign.Frame.DrawText(0, 0, "12:34");
        Frame ticker = sign.Frame.CreateView(29, 0, 35, 8);
        var news = new Marquee("Kraków 21°C ↑") { Gap = 16 };

        await new Animator(sign, time).RunAsync(elapsed => news.Draw(ticker, elapsed), stop);
    }

    private static Frame Message(string text)
    {
        var frame = new Frame(64, 8);
        frame.DrawText(32, 0, text, alignment: TextAlignment.Center);
        return frame;
    }

    private static void DrawEveryGlyph(Frame frame, Font font)
    {
        (int x, int y) = (1, 1);
        foreach (Rune character in Enumerable.Range('!', 0x1FFFF).Where(Rune.IsValid).Select(code => new Rune(code)).Where(font.Contains))
        {
            int width = font.Measure(character.ToString()).Width;
            (x, y) = x + width < frame.Width ? (x, y) : (1, y + font.Height + 1);
            frame.DrawText(x, y, character.ToString(), font: font);
            x += width + 2;
        }

        Assert.InRange(y + font.Height, 0, frame.Height);
    }

    private static void CheckExample(string name, Action<IPanel> example)
    {
        using Simulator<ColorSign> sim = Simulator.Start<ColorSign>();
        example(sim.Panel);
        CheckPng(name, s_style, sim.Picture);
    }

    private static void CheckPng<TPanel>(string name, PictureStyle style, Action<Frame> draw)
        where TPanel : Descriptions.IDescribedPanel
    {
        using Simulator<TPanel> sim = Simulator.Start<TPanel>();
        draw(sim.Panel.Frame);
        sim.Panel.Flush();
        CheckPng(name, style, sim.Picture);
    }

    private static void CheckPng(string name, PictureStyle style, Picture picture)
    {
        using var png = new MemoryStream();
        picture.WritePng(png, style);

        // The pixels are compared, because zlib's output differs from one machine to another.
        Check(name, png.ToArray(), bytes => ImageResult.FromMemory(bytes).Data);
    }

    private static void CheckGif(string name, Action<Simulator<Sign>, GifWriter> record)
    {
        using Simulator<Sign> sim = Simulator.Start<Sign>();
        using var file = new MemoryStream();
        using (var gif = new GifWriter(file, s_style))
        {
            record(sim, gif);
        }

        Check(name, file.ToArray(), bytes => bytes);
    }

    private static void Check(string name, byte[] made, Func<byte[], byte[]> content)
    {
        string path = Repository.PathOf($"docs/images/{name}");
        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") == "1")
        {
            File.WriteAllBytes(path, made);
        }

        Assert.True(content(File.ReadAllBytes(path)).SequenceEqual(content(made)), $"{name} is out of date. Run this test with UPDATE_PICTURES=1, and look at the result.");
    }

    [Panel(64, 8)]
    [Tile<Sure3208>(0, 0, Across = 2)]
    internal sealed partial class Sign;

    [Panel(64, 16)]
    [Tile<Sure3216>(0, 0, Across = 2)]
    internal sealed partial class ColorSign;

    [Panel(192, 16)]
    [Tile<Sure2416>(0, 0, Across = 8)]
    internal sealed partial class Band;

    [Panel(256, 144)]
    [Tile<Sign>(0, 0, Across = 4, Down = 18)]
    internal sealed partial class Wall;
}
