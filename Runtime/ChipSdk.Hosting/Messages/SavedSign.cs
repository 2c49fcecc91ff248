namespace ChipSdk.Hosting;

/// <summary>The saved file. Every later release must read it, so it grows only by optional fields.</summary>
/// <param name="Format">The format's version.</param>
/// <param name="SavedAt">The moment from which the lifetimes count.</param>
/// <param name="On">The switch.</param>
/// <param name="Scheduled">The schedule's brightness at that moment.</param>
/// <param name="Messages">The messages, in the order of their turns.</param>
/// <param name="Alerts">The alerts that had not finished.</param>
/// <param name="Brightness">The brightness that someone had set, if any.</param>
internal sealed record SavedSign(
    int Format, DateTimeOffset SavedAt, bool On, int Scheduled, MessageData[] Messages, MessageData[] Alerts, int? Brightness = null)
{
    public const int CurrentFormat = 1;
}
