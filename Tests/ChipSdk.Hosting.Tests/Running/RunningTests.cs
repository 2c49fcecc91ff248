using System.Diagnostics.Metrics;
using ChipSdk.Boards;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Hosting.Tests.Running;

[Panel(32, 8)]
[Tile<Chips.Ht16K33>(0, 0, Across = 2)]
[PanelKey("Left", 0, 1, Chip = 0)]
[PanelKey("Right", 0, 1, Chip = 1)]
internal sealed partial class KeyedPair;

public class RunningTests
{
    private const string Lit = "########";
    private const string Dark = "........";
    private const string Dimming = "TimeZone=Europe/Warsaw Dimming:0:From=1:00 Dimming:0:To=2:00 Dimming:0:Brightness=1";

    /// <summary>Lights one more row with each frame, and then starts again.</summary>
    private static readonly CallbackAnimation s_rows = new((frame, time) => frame.FillRectangle(0, 0, frame.Width, 1 + (time.Milliseconds / 20 % 8)));

    [Fact]
    public async Task WithAChipDeadFromTheStartTheOthersKeepTheirTimelineAndItRejoins()
    {
        using var board = new Simulation.VirtualHardware(I2cSign.Description);
        board.Faults.CutPower(1);
        using var host = new TestHost<I2cSign>("Bus=I2c", s_rows, ports: TestPorts.Of(board));
        await host.StartAsync();
        host.Run(27);

        Assert.Equal([Lit + Dark + Lit + Lit, Dark + Dark + Dark + Dark], board.Picture.ToString().Split('\n')[3..5]);
        Assert.Matches("^Warning: I2cSign has a bus fault.*0x71", Assert.Single(host.Log.Take()[1..]));
        HealthReportEntry health = await host.CheckHealthAsync();
        Assert.Equal(HealthStatus.Degraded, health.Status);
        Assert.Contains("0x71", health.Description);

        board.Faults.RestorePower(1);
        host.Run(1);
        Assert.Equal([Lit + Lit + Lit + Lit, Dark + Dark + Dark + Dark], board.Picture.ToString().Split('\n')[4..6]);
        host.Run(2, secondsEach: 0.5);
        Assert.StartsWith("Information: I2cSign has recovered from its bus fault", Assert.Single(host.Log.Take()));
        Assert.Equal(HealthStatus.Healthy, (await host.CheckHealthAsync()).Status);
    }

    [Fact]
    public async Task TheHealthCheckNamesTheChipsThatAreFailingNow()
    {
        using var host = new TestHost<I2cSign>("", s_rows);
        await host.StartAsync();
        host.Simulator.Faults.CutPower(0);
        host.Run(2);
        host.Simulator.Faults.CutPower(2);
        host.Simulator.Faults.CutPower(3);
        host.Simulator.Faults.RestorePower(0);
        host.Run(2);

        Assert.StartsWith("I2cSign has a fault. Chips 2, 3 failed.", (await host.CheckHealthAsync()).Description);
    }

    [Fact]
    public async Task ACallbackThatPollsKeysStillDrawsWithOneBoardDead()
    {
        using var host = new TestHost<KeyedPair>("", builder => builder.Services.AddPanel<KeyedPair>(PollAndDraw));
        await host.StartAsync();
        host.Simulator.Faults.CutPower(1);

        host.Run(100, secondsEach: 0.1);

        Assert.Equal(Ink.On, host.Simulator.Picture[0, 0]);
        Assert.Equal(HealthStatus.Degraded, (await host.CheckHealthAsync()).Status);

        static void PollAndDraw(KeyedPair panel, TimeSpan elapsed)
        {
            panel.Keys.Poll();
            panel.Frame[0, 0] = elapsed.TotalSeconds > 9 ? Ink.On : Ink.Off;
        }
    }

    [Fact]
    public async Task AClockAndAPlaylistTakeTheHostsTimeAndZone()
    {
        var messages = new Playlist();
        messages.Add(new Message(new DigitalClock("HH:mm")) { Lifetime = TimeSpan.FromHours(1) });
        using var host = new TestHost<SerialSign>("TimeZone=Asia/Tokyo", messages);
        await host.StartAsync();
        var expected = new Frame(64, 8);

        // The host's clock reads 12:34 UTC, and Tokyo is nine hours ahead.
        expected.DrawText(32, 0, "21:34", alignment: TextAlignment.Center);
        host.Simulator.Picture.AssertShows(expected.ToString());
        host.Run(1, secondsEach: 3601);
        Assert.Equal(0, messages.Count);
    }

    [Fact]
    public void AnAnimationNeedsAMatrix() =>
        Assert.Contains("no matrix", Assert.Throws<ArgumentException>(() => new ServiceCollection().AddPanel<SixDigitLcd>(new Signboard())).Message);

    [Fact]
    public async Task OnRealPinsThePictureIsWhatWasLastFlushed()
    {
        await CheckPicture<I2cSign>("Bus=I2c", new(), (panel, _) => panel.Frame.DrawText(1, 0, "Flush"));
        await CheckPicture<Adafruit7Segment>("Bus=I2c", new(), (panel, _) => panel.Digits.Show(12.34));
        await CheckPicture<UnicornHatMini>(
            "Bus=Spi", new() { Wiring = Simulation.Wiring.Spi }, (panel, _) => panel.Frame.DrawText(0, 0, "Hi", System.Drawing.Color.Orange));

        static async Task CheckPicture<TPanel>(string settings, Simulation.SimulatorOptions options, Action<TPanel, TimeSpan> draw)
            where TPanel : Descriptions.IDescribedPanel
        {
            using var board = new Simulation.VirtualHardware(TPanel.Description, options);
            using var host = new TestHost<TPanel>(settings, builder => builder.Services.AddPanel(draw), ports: TestPorts.Of(board));
            await host.StartAsync();
            string lit = FlushedPicture.Of(host.Hosted.Panel).ToString();
            Assert.Equal(board.Picture.ToString(), lit);

            host.Hosted.Display.IsOn = false;
            host.Run(1);
            Assert.Equal(board.Picture.ToString(), FlushedPicture.Of(host.Hosted.Panel).ToString());
            Assert.NotEqual(lit, FlushedPicture.Of(host.Hosted.Panel).ToString());
        }
    }

    [Fact]
    public async Task ALooseWireIsOneFaultInTheLog()
    {
        using var host = new TestHost<SerialSign>("", s_rows);
        await host.StartAsync();
        for (int glitch = 0; glitch < 10; glitch++)
        {
            host.Simulator.Faults.FailPinWrite(nth: 20);
            host.Run(3);
        }

        host.Run(1, secondsEach: 1);

        Assert.Equal(["Information", "Warning", "Information"], host.Log.Take().Select(line => line.Split(':')[0]));
        host.Simulator.Picture.AssertShows(host.Hosted.Panel.Frame.ToString());
    }

    [Fact]
    public async Task AStillSignSendsNothingButItsRefreshWhichMendsABrownOut()
    {
        var messages = new Playlist();
        messages.Add(new Message("Open") { Entry = Effect.Open(), Exit = Effect.Close() });
        using var host = new TestHost<SerialSign>("RefreshSeconds=30", messages);
        await host.StartAsync();
        host.Run(1, secondsEach: 1);
        string picture = host.Simulator.Picture.ToString();
        host.Simulator.ClearHistory();
        host.Simulator.Faults.BrownOut(0);

        host.Run(57, secondsEach: 0.5);
        Assert.Equal(0, host.Simulator.PinWrites);
        Assert.NotEqual(picture, host.Simulator.Picture.ToString());
        host.Run(1, secondsEach: 0.5);
        host.Simulator.Picture.AssertShows(picture);
    }

    [Fact]
    public async Task ARunningFrameAllocatesNothing()
    {
        var clock = new TestClock();
        var messages = new Playlist(clock);
        var chart = new Sparkline();
        var board = new Signboard(clock);
        board.AddZone(0, 0, 12, 8, new DigitalClock("ss", clock));
        board.AddZone(12, 0, 20, 8, messages);
        messages.Add(new Message("Żółw", Frame.Parse("#.#"), "21°C") { Entry = Effect.Mesh(), Exit = Effect.Fade, Lifetime = TimeSpan.FromDays(1) });
        messages.Add(new Message(chart));
        chart.Add(1);
        using var host = new TestHost<I2cSign>($"{Dimming} RefreshSeconds=2", board, clock);
        await host.StartAsync();
        host.Run(110, secondsEach: 0.1);
        host.Simulator.ClearHistory();

        long before = GC.GetAllocatedBytesForCurrentThread();
        host.Run(110, secondsEach: 0.1);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(host.Simulator.Transfers, 50, 1000);
    }

    [Fact]
    public async Task CodeThatThrowsIsLoggedOnceAndTheOtherZonesGoOn()
    {
        var board = new Signboard();
        board.AddZone(0, 0, 8, 8, (frame, time) => frame.Fill(time.TotalSeconds < 1 ? throw new IOException("No sensor.") : Ink.On));
        board.AddZone(8, 0, 8, 8, (frame, _) => frame.Fill());
        using var host = new TestHost<I2cSign>("", board);
        await host.StartAsync();
        host.Run(3, secondsEach: 0.25);

        Assert.StartsWith(Dark + Lit, host.Simulator.Picture.ToString());
        Assert.Equal("I2cSign has a fault. No sensor.", (await host.CheckHealthAsync()).Description);
        host.Run(1, secondsEach: 1);
        Assert.StartsWith(Lit + Lit, host.Simulator.Picture.ToString());
        Assert.Equal(["Information", "Error", "Information"], host.Log.Take().Select(line => line.Split(':')[0]));
    }

    [Fact]
    public async Task APanelThatIsStuckOrStoppedIsUnhealthy()
    {
        using var host = new TestHost<I2cSign>("");
        await host.StartAsync();
        Assert.Equal(HealthStatus.Healthy, (await host.CheckHealthAsync()).Status);

        host.Clock.Pass(TimeSpan.FromSeconds(11));
        Assert.Equal(HealthStatus.Unhealthy, (await host.CheckHealthAsync()).Status);
        host.Run(1);
        await host.StopAsync();
        Assert.Equal("I2cSign is not running.", (await host.CheckHealthAsync()).Description);
    }

    [Fact]
    public async Task TheMetricsCountFramesAndFaults()
    {
        using var host = new TestHost<I2cSign>("Brightness=7", s_rows);
        var totals = new SortedDictionary<string, long>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == host.Services.GetRequiredService<IMeterFactory>())
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, _, _) => totals[instrument.Name] = totals.GetValueOrDefault(instrument.Name) + value);
        listener.SetMeasurementEventCallback<int>((instrument, value, _, _) => totals[instrument.Name] = value);
        listener.Start();

        await host.StartAsync();
        host.Simulator.Faults.CutPower(3);
        host.Run(4);
        host.Run(1, secondsEach: 0.08);
        listener.RecordObservableInstruments();

        Assert.Equal(
            ["brightness 7", "dropped_frames 3", "faulted 1", "faults 1", "frames 6"],
            totals.Select(total => $"{total.Key.Replace("chipsdk.panel.", "")} {total.Value}"));
    }

    [Theory]
    [InlineData("", '#', "is left blank")]
    [InlineData("OnStop=Lit", '.', "is left lit")]
    public async Task AStopLeavesTheSignBlankOrLitEvenThroughAGlitch(string settings, char absent, string logged)
    {
        using var host = new TestHost<SerialSign>(settings);
        await host.StartAsync();
        host.Simulator.Faults.FailPinWrite(nth: 5);

        await host.StopAsync();

        Assert.DoesNotContain(absent, host.Simulator.Picture.ToString());
        Assert.Contains(logged, host.Log.Take()[^1]);
    }

    [Fact]
    public async Task AStopWithADeadChipBlanksTheOthers()
    {
        using var host = new TestHost<I2cSign>("");
        await host.StartAsync();
        host.Simulator.Faults.DropAcknowledge(0);

        await host.StopAsync();

        Assert.StartsWith(Lit + Dark + Dark + Dark, host.Simulator.Picture.ToString());
        Assert.Contains("may still be lit", host.Log.Take()[^1]);
    }

    [Fact]
    public async Task OneHostRunsASignAndDigitsThatUseItsServices()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration["Hall:Brightness"] = "3";
        builder.Configuration["Hall:Simulate"] = builder.Configuration["Panel:Simulate"] = "true";
        builder.Services.AddSingleton("1234");
        builder.Services.AddPanel<I2cSign>(s_rows, section: "Hall");
        builder.Services.AddPanel<Adafruit7Segment>(services => (panel, _) => panel.Digits.Show(services.GetRequiredService<string>()));
        using IHost host = builder.Build();
        await host.StartAsync();
        Simulation.VirtualHardware digits = host.Services.GetRequiredService<HostedPanel<Adafruit7Segment>>().Simulator!;

        Assert.Equal("1234", digits.Picture.GetText("Digits"));
        Assert.Equal(3, host.Services.GetRequiredService<HostedPanel<I2cSign>>().Panel.Brightness);
        await host.StopAsync();
        Assert.Equal("    ", digits.Picture.GetText("Digits"));
    }
}
