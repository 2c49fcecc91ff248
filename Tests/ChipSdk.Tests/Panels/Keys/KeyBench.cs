using ChipSdk.Chips;

namespace ChipSdk.Tests.Panels.Keys;

/// <summary>Polls a keypad by a fake clock, and notes each event with its time in milliseconds.</summary>
public abstract class KeyBench
{
    private protected TestClock Time { get; } = new();

    protected List<string> Events { get; } = [];

    protected PanelKeypad Watch(PanelKeypad keys)
    {
        long start = Time.GetTimestamp();
        void Note(PanelKey key, string what) => Events.Add($"{Time.GetElapsedTime(start).TotalMilliseconds} {key} {what}");

        keys.TimeProvider = Time;
        foreach (PanelKey key in keys)
        {
            key.Pressed += sender => Note(sender, "pressed");
            key.Released += sender => Note(sender, "released");
            key.LongPressed += sender => Note(sender, "long");
            key.Repeated += sender => Note(sender, "repeat");
        }

        return keys;
    }

    protected void PollFor(PanelKeypad keys, int milliseconds, int every = 20)
    {
        for (int passed = 0; passed < milliseconds; passed += every)
        {
            keys.Poll();
            Time.Advance(TimeSpan.FromMilliseconds(every));
        }
    }
}

[Panel, Uses<Ht16515>, Digits("Digits", Rows = "a b c d e f g", Coms = "0"), PanelKey("Play", line: 16, key: 0)]
internal sealed partial class RadioWithKey;
