using System.Diagnostics;
using ChipSdk.Hosting;
using ChipSdk.Signs;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.EmulatedPi;

/// <summary>Measures the share of a core that the whole process takes while it hosts a sign on four boards.</summary>
internal static class SignLoad
{
    public static async Task OfScrollingAsync(Column column)
    {
        string text = string.Concat(Enumerable.Repeat("The quick brown fox jumps over the lazy dog. ", 10));
        double percent = await MeasureAsync(new Message(text) { PixelsPerSecond = 25 }, TimeSpan.FromSeconds(10), moves: true);
        column.Print("A hosted sign on four boards, scrolling", $"{percent:F1}% of a core", percent < 7);
    }

    public static async Task OfStandingStillAsync(Column column)
    {
        // The just-in-time compiler still works now and then, and in ten seconds that can outweigh a still sign.
        var message = new Message("Doors open at nine") { Hold = TimeSpan.FromHours(1) };
        double percent = await MeasureAsync(message, TimeSpan.FromMinutes(1), moves: false);
        column.Print("The same, standing still", $"{percent:F2}% of a core", percent < 1);
    }

    /// <summary>Warms up for one period, and measures the next, which holds at least one of the panel's refreshes.</summary>
    private static async Task<double> MeasureAsync(Message message, TimeSpan period, bool moves)
    {
        var messages = new Playlist();
        messages.Add(message);
        HostApplicationBuilder builder = Host.CreateApplicationBuilder(
            ["--Panel:Bus=Gpio", "--Panel:Wr=22", "--Panel:Data=17", "--Panel:Selects=5,6,13,19", "--Logging:LogLevel:Default=Warning"]);
        builder.Services.AddPanel<FourBoards>(messages);
        using IHost host = builder.Build();
        await host.StartAsync();
        await Task.Delay(period);

        Frame frame = host.Services.GetRequiredService<HostedPanel<FourBoards>>().Panel.Frame;
        byte[] first = frame.Bytes.ToArray();
        TimeSpan used = Environment.CpuUsage.TotalTime;
        long start = Stopwatch.GetTimestamp();
        await Task.Delay(period);
        double share = (Environment.CpuUsage.TotalTime - used) / Stopwatch.GetElapsedTime(start);

        // A sign that does nothing would meet any target.
        if (!first.Any(pixels => pixels != 0) || frame.Bytes.SequenceEqual(first) == moves)
        {
            throw new InvalidOperationException("The sign does not show what was to be measured.");
        }

        await host.StopAsync();
        return 100 * share;
    }
}
