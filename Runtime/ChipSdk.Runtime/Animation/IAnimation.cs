namespace ChipSdk;

/// <summary>A moving picture. It keeps no clock and never waits: it draws whichever moment it is asked for.</summary>
public interface IAnimation
{
    /// <summary>Replaces all of <paramref name="frame"/> with the picture at <paramref name="elapsed"/> after the start. Times before the start count as the start.</summary>
    /// <returns>True while there is more to come; false once the last picture is drawn.</returns>
    bool Draw(Frame frame, TimeSpan elapsed);
}
