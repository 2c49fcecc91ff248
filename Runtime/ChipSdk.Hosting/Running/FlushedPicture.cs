using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>What a panel on real pins should be showing. Its chips are not asked.</summary>
internal static class FlushedPicture
{
    public static Picture Of(IPanel panel)
    {
        PanelDriver driver = PanelDriver.Of(panel)!;
        PanelDescription description = driver.Description;
        RamImage ram = driver.DisplayOn && !driver.IsAsleep ? driver.CopyFlushedRam() : new RamImage(description.Chips);
        double duty = (double)driver.Brightness / DimmingSchedule.Full;
        TimeSpan blink = new CommandedState { Roles = driver.Settings.Running }.BlinkPeriod;
        return new Picture(description, [.. description.Chips.Select((_, chip) => new ChipOutput(ram.Of(chip).ToArray(), duty, blink))]);
    }
}
