namespace ChipSdk.Signs;

/// <summary>An endless animation that a callback draws on a dark frame.</summary>
internal sealed class CallbackAnimation(Action<Frame, TimeSpan> draw) : IAnimation
{
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        frame.Clear();
        draw(frame, elapsed);
        return true;
    }
}
