namespace ChipSdk.Hosting;

/// <summary>
/// The saved file. Every later release must read it, so it grows only by optional fields. Lifetimes count from <c>SavedAt</c>,
/// the messages are in the order of their turns, and the display's fields are those of a <see cref="DisplayState"/>.
/// </summary>
internal sealed record SavedSign(
    int Format, DateTimeOffset SavedAt, bool On, int Scheduled, MessageData[] Messages, MessageData[] Alerts, int? Brightness = null)
{
    public const int CurrentFormat = 1;
}
