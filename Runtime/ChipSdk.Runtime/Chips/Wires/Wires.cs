namespace ChipSdk;

/// <summary>Carries frames to the chips of one panel or chip object, which are numbered from 0. It knows nothing of what the frames say.</summary>
internal abstract class Wires(ChipDescription[] chips, BusClock clock)
{
    // The chips may have been switched on just before this object was made.
    private long _readyAt = clock.Now + clock.TicksFor(chips.Max(chip => chip.Bus.PowerOnDelay));

    public ChipDescription[] Chips => chips;

    /// <summary>Whether several chips can take one frame. If not, each has a device of its own, and can fail alone.</summary>
    public abstract bool CanBroadcast { get; }

    /// <summary>Whether a device that knows nothing of our locks may be on these wires, and could get into the middle of a frame.</summary>
    public virtual bool IsOpenToOthers => Gates.Contains(Bindings.Gate);

    public virtual bool SendsWholeBytes => true;

    /// <summary>What a frame costs besides its own bits.</summary>
    public virtual int BytesToOpenFrame => 0;

    /// <summary>The lock that keeps other objects' frames away from each chip. Hold it around each <see cref="Transfer"/>.</summary>
    public object[] Gates { get; } = new object[chips.Length];

    /// <summary>What is known of each chip's display RAM. The constructor of each kind of wires fills it, and the gates.</summary>
    public KnownRam[] Rams { get; } = new KnownRam[chips.Length];

    /// <summary>Tells the chip objects on this bus what a panel writes.</summary>
    public void NoteWrites(int chip, ReadOnlySpan<byte> image, AddressSpace ram, ReadOnlySpan<WordRun> runs)
    {
        bool mayBePadded = SendsWholeBytes && (chips[chip].WordBits < 8 || chips[chip].Bus is SerialBusDescription);
        if (mayBePadded)
        {
            lock (Gates[chip])
            {
                foreach (WordRun run in runs)
                {
                    Rams[chip].Take(image, ram, run);
                }
            }
        }
    }

    /// <summary>Throws, saying what to wire, if the chip cannot answer.</summary>
    public virtual void CheckCanRead(int chip)
    {
    }

    /// <summary>Assumes nothing of the hardware between the host and the chips.</summary>
    public virtual void Distrust()
    {
    }

    /// <summary>Sends a frame to chips of one kind, given in ascending order, and names them if it fails.</summary>
    public void Transfer(ReadOnlySpan<int> targets, in SerialFrame frame, string operation, bool isLast = true)
    {
        if (_readyAt != 0)
        {
            clock.SleepUntil(_readyAt);
            _readyAt = 0;
        }

        try
        {
            Send(targets, frame, isLast);
        }
        catch (Exception cause) when (cause is not ObjectDisposedException)
        {
            foreach (int chip in targets)
            {
                Rams[chip].Forget();
            }

            throw Explain(targets, operation, cause);
        }

        // Waited out here, under the gate, so that it holds for every object on the chip.
        if (frame.QuietTime > 0)
        {
            clock.SleepUntil(clock.Now + clock.TicksFor(frame.QuietTime));
        }
    }

    protected abstract void Send(ReadOnlySpan<int> targets, in SerialFrame frame, bool isLast);

    public abstract ChipIOException Explain(ReadOnlySpan<int> targets, string operation, Exception cause);
}
