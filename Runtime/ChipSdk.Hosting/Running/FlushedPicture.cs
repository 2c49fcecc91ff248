using ChipSdk.Simulation;

namespace ChipSdk.Hosting;

/// <summary>What a panel on real pins should be showing. Its chips are not asked.</summary>
internal static class FlushedPicture
{
    public static Picture Of(IPanel panel, PanelDescription description)
    {
        PanelDriver driver = PanelDriver.Of(panel)!;
        var ram = new RamImage(description.Chips);
        if (driver.DisplayOn && !driver.IsAsleep)
        {
            driver.CopyFlushedRam().CopyTo(ram.Bytes);
        }

        double duty = (double)driver.Brightness / DimmingSchedule.Full;
        TimeSpan blink = TimeSpan.FromSeconds(driver.Blink switch
        {
            BlinkRate.TwoHz => 0.5,
            BlinkRate.OneHz => 1,
            BlinkRate.HalfHz => 2,
            _ => 0,
        });
        return new Picture(description, [.. description.Chips.Select((_, chip) => new ChipOutput(ram.Of(chip).ToArray(), duty, blink))]);
    }
}
