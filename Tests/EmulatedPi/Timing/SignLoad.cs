using System.Diagnostics;
using ChipSdk.Hosting;
using ChipSdk.Signs;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.EmulatedPi;

/// <summary>Measures the share of a core that the whole process takes while it hosts a sign on four boards.</summary>
internal static class SignLoad
{
    private static readonly TimeSpan s_warmUp = TimeSpan.FromSeconds(10);

    /// <summary>Long enough to hold one of the panel's refreshes.</summary>
    private static readonly TimeSpan s_measured = TimeSpan.FromSeconds(10);

    public static async Task OfScrollingAsync(Column column)
    {
        string text = string.Concat(Enumerable.Repeat("The quick brown fox jumps over the lazy dog. ", 10));
        double percent = await MeasureAsync(new Message(text) { PixelsPerSecond = 25 }, moves: true);
        column.Print("A hosted sign on four boards, scrolling", $"{percent:F1}% of a core", percent < 7);
    }

    public static async Task OfStandingStillAsync(Column column)
    {
        double percent = await MeasureAsync(new Message("Doors open at nine") { Hold = TimeSpan.FromHours(1) }, moves: false);
        column.Print("The same, standing still", $"{percent:F2}% of a core", percent < 1);
    }

    private static async Task<double> MeasureAsync(Message message, bool moves)
    {
        var messages = new Playlist();
        messages.Add(message);
        HostApplicationBuilder builder = Host.CreateApplicationBuilder(
            ["--Panel:Bus=Gpio", "--Panel:Wr=22", "--Panel:Data=17", "--Panel:Selects=5,6,13,19", "--Logging:LogLevel:Default=Warning"]);
        builder.Services.AddPanel<FourBoards>(messages);
        using IHost host = builder.Build();
        await host.StartAsync();
        await Task.Delay(s_warmUp);

        Frame frame = host.Services.GetRequiredService<HostedPanel<FourBoards>>().Panel.Frame;
        byte[] first = frame.Bytes.ToArray();
        TimeSpan used = Environment.CpuUsage.TotalTime;
        long start = Stopwatch.GetTimestamp();
        await Task.Delay(s_measured);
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
