using ChipSdk.Descriptions;
using ChipSdk.Simulation;

namespace ChipSdk.Hosting.Tests.Running;

/// <summary>Runs alone, since the heap is shared by every test of the process.</summary>
[Collection(nameof(MonthTests))]
[CollectionDefinition(nameof(MonthTests), DisableParallelization = true)]
public class MonthTests
{
    private const string Settings = "TimeZone=Europe/Warsaw Dimming:0:From=22:00 Dimming:0:To=07:00 Dimming:0:Brightness=2";

    private readonly TestClock _clock = new() { WallClock = new DateTimeOffset(2026, 3, 10, 21, 0, 0, TimeSpan.Zero) };
    private readonly Random _dice = new(17);

    [Fact]
    public Task ThirtyDaysOfFaultsOnI2cEndWithTheRightPictureAndAFlatHeap() =>
        RunAMonth<I2cSign>(hoursBetweenFaults: 1, faults => faults.FailTransfer(_dice.Next(1, 4), (FaultMoment)_dice.Next(2), _dice.Next(1, 4)));

    [Fact]
    public Task ThirtyDaysOfFaultsOnGpioEndWithTheRightPictureAndAFlatHeap() =>
        RunAMonth<SerialSign>(hoursBetweenFaults: 4, faults => faults.FailPinWrite(_dice.Next(1, 900), (FaultMoment)_dice.Next(2), _dice.Next(1, 4)));

    private async Task RunAMonth<TPanel>(int hoursBetweenFaults, Action<FaultInjector> glitch)
        where TPanel : IDescribedPanel
    {
        int width = TPanel.Description.Width;
        var messages = new Playlist(_clock);
        var board = new Signboard(_clock);
        board.AddZone(0, 0, 12, 8, new DigitalClock("HH", _clock));
        board.AddZone(12, 0, width - 12, 8, messages);
        using var host = new TestHost<TPanel>(Settings, board, _clock);
        await host.StartAsync();

        long[] heap = new long[30];
        (int began, int ended) = (0, 0);
        for (int day = 0; day < heap.Length; day++)
        {
            for (int hour = 0; hour < 24; hour += hoursBetweenFaults)
            {
                Post(messages, board, $"{day}.{hour}");
                Break(host.Simulator, glitch);

                // The time to the next fault is a burst of frames, and one long step over all the others.
                host.Run(2, secondsEach: 0.2);
                host.Run(1, secondsEach: (3600 * hoursBetweenFaults) - 0.4);
            }

            string[] lines = host.Log.Take();
            began += lines.Count(line => line.Contains("has a bus fault"));
            ended += lines.Count(line => line.Contains("recovered from its bus fault"));
            heap[day] = day is 9 or 29 ? GC.GetTotalMemory(forceFullCollection: true) : 0;
        }

        host.Simulator.Faults.Clear();
        messages.Clear();
        board.Alerts.Clear();
        messages.Add(new Message("OK") { Alignment = TextAlignment.Left });
        host.Run(4, secondsEach: 10);

        var expected = new Frame(width, 8);

        // The month ends at 21:00 UTC, and the clock takes the host's zone, which is on summer time by then.
        expected.DrawText(6, 0, "23", alignment: TextAlignment.Center);
        expected.DrawText(12, 0, "OK");
        host.Simulator.Picture.AssertShows(expected.ToString());
        Assert.Equal(2, Enumerable.Range(0, width).Max(x => host.Simulator.Picture.GetBrightness(x, 3)));
        Assert.InRange(began, 10, 720);
        Assert.Equal(began, ended + host.Log.Take().Sum(line => line.Contains("recovered") ? 1 : line.Contains("bus fault") ? -1 : 0));

        // Twenty days bring 120 messages or more, each of about 8 KB once it is laid out.
        Assert.InRange(heap[29] - heap[9], long.MinValue, 100_000);
    }

    private void Post(Playlist messages, Signboard board, string id)
    {
        Effect[] effects = [Effect.Scroll(Direction.Up), Effect.Dissolve, Effect.Slice(), Effect.Blinds(), Effect.None];
        Playlist playlist = _dice.Next(8) == 0 ? board.Alerts : messages;
        playlist.Add(new Message($"Message {id} ", new string('.', 200))
        {
            Id = _dice.Next(3) == 0 ? "weather" : id,
            Entry = effects[_dice.Next(effects.Length)],
            Exit = effects[_dice.Next(effects.Length)],
            Lifetime = TimeSpan.FromHours(_dice.Next(1, 5)),
        });
    }

    private void Break(VirtualHardware hardware, Action<FaultInjector> glitch)
    {
        int chip = _dice.Next(hardware.Chips.Count);
        switch (_dice.Next(8))
        {
            case 0:
                glitch(hardware.Faults);
                break;
            case 1:
                hardware.Faults.BrownOut(chip);
                break;
            case 2:
                hardware.Faults.CutPower(chip);
                break;
            case 3:
                hardware.Faults.CorruptRam(chip, _dice.Next(8), _dice.Next(16));
                break;
            default:
                hardware.Faults.Clear();
                break;
        }
    }
}
