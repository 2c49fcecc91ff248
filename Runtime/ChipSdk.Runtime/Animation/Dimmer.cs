using System.Runtime.CompilerServices;

namespace ChipSdk;

/// <summary>
/// Remembers a panel's own brightness while fades turn it down. All fades on a panel share one dimmer,
/// because a cancelled fade may still be winding up when the next one starts.
/// </summary>
internal sealed class Dimmer
{
    // A panel is known by its frame, which its driver and any wrapper around it share.
    private static readonly ConditionalWeakTable<Frame, Dimmer> s_dimmers = [];

    private readonly Lock _gate = new();

    /// <summary>Stands for the latest fade, which alone may dim. Null between fades.</summary>
    private object? _turn;
    private int _full;
    private int _dimmedTo;

    public static Dimmer Of(IDimmablePanel panel) => s_dimmers.GetValue(panel.Frame, static _ => new Dimmer());

    /// <summary>Hears of a brightness that is about to be set. Watching the panel would miss one that equals the dimmed value.</summary>
    public static void NoteBrightness(Frame frame, int brightness)
    {
        if (s_dimmers.TryGetValue(frame, out Dimmer? dimmer) && !dimmer._gate.IsHeldByCurrentThread)
        {
            lock (dimmer._gate)
            {
                dimmer._full = brightness;
            }
        }
    }

    /// <summary>Returns the brightness that the panel would have with no fade.</summary>
    public int GetFull(IDimmablePanel panel)
    {
        lock (_gate)
        {
            int brightness = panel.Brightness;
            if (_turn is null || brightness != _dimmedTo)
            {
                _full = _dimmedTo = brightness;
            }

            return _full;
        }
    }

    /// <summary>Starts a fade, and returns its turn. An earlier fade dims no more.</summary>
    public object Begin(IDimmablePanel panel)
    {
        lock (_gate)
        {
            GetFull(panel);
            return _turn = new object();
        }
    }

    public void Dim(IDimmablePanel panel, object turn, int brightness)
    {
        lock (_gate)
        {
            if (turn != _turn || panel.Brightness == brightness)
            {
                return;
            }

            try
            {
                panel.Brightness = brightness;
            }
            finally
            {
                // After a bus fault the panel may have kept either value.
                _dimmedTo = panel.Brightness;
            }
        }
    }

    /// <summary>Puts the brightness back, unless a later fade has taken over.</summary>
    public void End(IDimmablePanel panel, object turn)
    {
        lock (_gate)
        {
            try
            {
                Dim(panel, turn, GetFull(panel));
            }
            finally
            {
                _turn = turn == _turn ? null : _turn;
            }
        }
    }
}
