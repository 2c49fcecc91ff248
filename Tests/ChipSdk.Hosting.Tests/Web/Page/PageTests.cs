using System.Net;
using System.Net.ServerSentEvents;
using System.Text.Json;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Web;

namespace ChipSdk.Hosting.Tests.Web.Page;

/// <summary>The page's server, on a port of 127.0.0.1 that the system picks. <c>.ci/browser</c> drives the page itself.</summary>
public sealed class PageTests : IDisposable
{
    private static readonly PanelPageOptions s_anyPort = new() { Urls = "http://127.0.0.1:0" };

    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(1));

    public void Dispose()
    {
        _client.Dispose();
        _patience.Dispose();
    }

    [Fact]
    public async Task AViewerGetsEachLampsPinsAndLight()
    {
        using var sim = Simulator.Start<Sure3208>();
        using var page = PanelPage.Start(s_anyPort, sim);
        sim.Panel.Frame[3, 6] = Ink.On;
        sim.Panel.Flush();

        DisplayLayout layout = Assert.Single(JsonSerializer.Deserialize(await FirstAsync(page, "layout"), PageJson.Default.PageLayout)!.Displays);
        DisplayPicture picture = Assert.Single(JsonSerializer.Deserialize(await FirstAsync(page, "pictures"), PageJson.Default.DisplayPictureArray)!);

        // The datasheet's map of 32 ROWs by 8 COMs has ROW 3 at the addresses 06H and 07H.
        LampData lit = Assert.Single(layout.Lamps.Where((_, index) => picture.Colors[(4 * index) + 3] > 0));
        Assert.Equal("Pixel 3, 6: chip 0 (Ht1632C), ROW 3, COM 6, address 0x07, bit D2", lit.Pins);
    }

    [Fact]
    public void OnlyAChipOfLedsIsReportedWithABrightness()
    {
        using var leds = Simulator.Start<Sure3208>();
        using var lcd = new VirtualHardware([Chips.Ht1621.Description]);
        using var ledWatch = new ChipWatch(leds);
        using var lcdWatch = new ChipWatch(lcd);
        leds.Panel.Brightness = 5;

        Assert.StartsWith("Lit, 32 × 8, brightness 5. ", ledWatch.Report().Chips[0].Settings);
        Assert.StartsWith("Dark, 32 × 4. ", lcdWatch.Report().Chips[0].Settings);
    }

    [Fact]
    public void EveryShippedBoardHasAPage()
    {
        Type[] boards = [.. typeof(Sure3208).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(IPanel)))];
        Assert.NotEmpty(boards);
        Assert.All(boards, board =>
        {
            using var sim = Simulator.Start((PanelDescription)board.GetProperty("Description")!.GetValue(null)!);
            var display = PageDisplay.Of(sim, face: null);

            Assert.All(display.Describe().Lamps, lamp => Assert.Matches(@": chip \d+ \(\w+\), (ROW|SEG) \d+, COM \d+, address 0x", lamp.Pins));
            Assert.DoesNotContain(display.TakePicture(TimeSpan.Zero).Colors.Chunk(4), color => color[3] > 0);
        });
    }

    [Fact]
    public void OnRealPinsThePageShowsWhatWasLastFlushed()
    {
        using var sim = Simulator.Start<Adafruit7Segment>();
        var display = new PageDisplay(sim.Panel, Adafruit7Segment.Description, simulator: null, face: null);
        sim.Panel.Digits.Show(12);
        sim.Panel.Flush();
        sim.Panel.Digits.Show(34);

        Assert.Equal((false, "12"), (display.Describe().IsSimulated, display.TakePicture(TimeSpan.Zero).Reading));
    }

    [Theory]
    [InlineData(true, BlinkRate.OneHz, 1000)]
    [InlineData(false, BlinkRate.TwoHz, 500)]
    [InlineData(false, BlinkRate.OneHz, 1000)]
    [InlineData(false, BlinkRate.HalfHz, 2000)]
    public void ABlinkingDisplayIsDarkForHalfOfEachBlink(bool isSimulated, BlinkRate rate, int period)
    {
        using var sim = Simulator.Start<AdafruitMini8x8>();
        sim.Panel.Frame.Fill();
        sim.Panel.Flush();
        sim.Panel.Blink = rate;
        var display = new PageDisplay(sim.Panel, AdafruitMini8x8.Description, isSimulated ? sim : null, face: null);

        int[] milliseconds = [0, (period / 2) - 1, period / 2, period - 1, period];
        Assert.Equal([255, 255, 0, 0, 255], milliseconds.Select(time => (int)display.TakePicture(TimeSpan.FromMilliseconds(time)).Colors[3]));
    }

    [Fact]
    public void EachPixelsColoursAreNamedAsRedGreenAndBlue()
    {
        using var sim = Simulator.Start<UnicornHatMini>();

        Assert.All(PageDisplay.Of(sim, face: null).Describe().Lamps, lamp => Assert.Matches("red: .*\n.*green: .*\n.*blue: ", lamp.Pins));
    }

    [Fact]
    public void OnlyAChipWithToneCommandsHasABuzzerOnThePage()
    {
        using var silent = Simulator.Start<Sure3208>();
        using var beeping = Simulator.Start<SixDigitLcd>();

        Assert.False(PageDisplay.Of(silent, face: null).Describe().HasBuzzer);
        Assert.True(PageDisplay.Of(beeping, face: null).Describe().HasBuzzer);
    }

    [Fact]
    public async Task AKeyComesUpWhenItsViewerGoesAway()
    {
        using var sim = Simulator.Start<AdafruitTrellis>();
        using var page = PanelPage.Start(s_anyPort, sim);
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(page.Address, "page/displays/0/keys/Key5"));

        using (await _client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, _patience.Token))
        {
            sim.Panel.Keys.Poll();
            Assert.True(sim.Panel.Key5.IsDown);
        }

        await UntilAsync(() =>
        {
            sim.Panel.Keys.Poll();
            return !sim.Panel.Key5.IsDown;
        });
    }

    [Fact]
    public async Task AFrameAllocatesNothingOnceTheViewerHasLeft()
    {
        using var sim = Simulator.Start<AdafruitMini8x8>(new SimulatorOptions { LogCapacity = 0 });
        using var page = PanelPage.Start(s_anyPort, sim);
        await FirstAsync(page, "reports");
        await UntilAsync(() => !sim.Circuit.Journal.IsLogging);
        FlushTwoPictures();

        long before = GC.GetAllocatedBytesForCurrentThread();
        FlushTwoPictures();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void FlushTwoPictures()
        {
            sim.Panel.Frame.Fill();
            sim.Panel.Flush();
            sim.Panel.Frame.Clear();
            sim.Panel.Flush();
        }
    }

    [Theory]
    [InlineData("GET", "page/missing.js")]
    [InlineData("GET", "page/displays/0/face")]
    [InlineData("POST", "page/displays/1/keys/Key5")]
    [InlineData("POST", "page/displays/0/keys/Key99")]
    [InlineData("POST", "page/displays/0/chips/1/brown-out")]
    [InlineData("POST", "page/displays/0/chips/-1/brown-out")]
    [InlineData("POST", "page/displays/0/chips/0/melt")]
    public async Task WhatIsNotThereIsNotFound(string method, string path)
    {
        using var sim = Simulator.Start<AdafruitTrellis>();
        using var page = PanelPage.Start(s_anyPort, sim);
        using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(page.Address, path));

        using HttpResponseMessage response = await _client.SendAsync(request, _patience.Token);

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.StartsWith("There is no such", await response.Content.ReadAsStringAsync(_patience.Token));
    }

    [Theory]
    [InlineData("Host", "sign.example")]
    [InlineData("Origin", "http://other.example")]
    public async Task AnotherSitesPageCannotCutTheChipsPower(string header, string value)
    {
        using var sim = Simulator.Start<AdafruitMini8x8>();
        using var page = PanelPage.Start(s_anyPort, sim);
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(page.Address, "page/displays/0/chips/0/cut-power"));
        request.Headers.Add(header, value);

        using HttpResponseMessage response = await _client.SendAsync(request, _patience.Token);

        Assert.Equal((HttpStatusCode.Forbidden, true), (response.StatusCode, sim.Chips[0].IsLit));
    }

    [Fact]
    public void APortThatIsInUseIsNamed()
    {
        using var sim = Simulator.Start<AdafruitMini8x8>();
        using var page = PanelPage.Start(s_anyPort, sim);

        IOException error = Assert.Throws<IOException>(() => PanelPage.Start(new PanelPageOptions { Urls = page.Address.ToString() }, sim));

        Assert.Contains($":{page.Address.Port}", error.Message);
        Assert.Contains("PanelPageOptions.Urls", error.Message);
    }

    private async Task UntilAsync(Func<bool> holds)
    {
        while (!holds())
        {
            await Task.Delay(10, _patience.Token);
        }
    }

    private async Task<string> FirstAsync(PanelPage page, string kind)
    {
        await using Stream stream = await _client.GetStreamAsync(new Uri(page.Address, "page/events"), _patience.Token);
        return (await SseParser.Create(stream).EnumerateAsync(_patience.Token).FirstAsync(item => item.EventType == kind, _patience.Token)).Data;
    }
}
