namespace ChipSdk;

/// <summary>A display made of one or more chips. Disposing it leaves the picture lit, and the bus open.</summary>
public interface IPanel : IDisposable
{
    /// <summary>The picture to draw on. It is empty if the panel has no matrix.</summary>
    Frame Frame { get; }

    /// <summary>Sends what was drawn since the last flush. After a bus fault it sends everything.</summary>
    /// <exception cref="IOException">The bus failed. The drawing is kept, and the next flush repairs the display.</exception>
    void Flush();

    /// <summary>
    /// Sends every setting and the last flushed picture again, without blanking a healthy display.
    /// A generated panel does so by itself every 10 seconds, so that a chip that lost power comes back.
    /// </summary>
    /// <exception cref="IOException">The bus failed.</exception>
    void Refresh();
}
