namespace ChipSdk.Simulation;

/// <summary>Plays a picture's blink along a timeline on which every chip starts lit at zero.</summary>
internal static class Blinking
{
    /// <summary>Returns the picture with those chips dark that are in the second half of a blink.</summary>
    public static Picture At(Picture picture, TimeSpan time)
    {
        bool IsDark(ChipOutput chip) => Blinks(chip) && time.Ticks / HalfPeriod(chip) % 2 == 1;

        if (!picture.Chips.Any(IsDark))
        {
            return picture;
        }

        return new Picture(picture.Panel, [.. picture.Chips.Select(chip => IsDark(chip) ? chip.Darkened() : chip)]);
    }

    /// <summary>Returns how long it is from <paramref name="time"/> until a chip goes on or off; null if none blinks.</summary>
    public static TimeSpan? UntilChange(Picture picture, TimeSpan time) =>
        picture.Chips.Where(Blinks).Min(chip => (TimeSpan?)TimeSpan.FromTicks(HalfPeriod(chip) - (time.Ticks % HalfPeriod(chip))));

    private static bool Blinks(ChipOutput chip) => HalfPeriod(chip) > 0;

    private static long HalfPeriod(ChipOutput chip) => chip.BlinkPeriod.Ticks / 2;
}
