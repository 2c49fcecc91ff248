namespace ChipSdk.Hosting;

/// <param name="IsOn">The switch.</param>
/// <param name="Chosen">The brightness that someone has set since the schedule last changed.</param>
/// <param name="Scheduled">The schedule's brightness.</param>
internal readonly record struct DisplayState(bool IsOn, int? Chosen, int Scheduled)
{
    public int Brightness => Chosen ?? Scheduled;
}
