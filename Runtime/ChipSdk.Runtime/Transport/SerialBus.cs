namespace ChipSdk;

/// <summary>
/// The CS, WR and DATA lines that serial chips share: a <see cref="GpioBus"/> or an <see cref="SpiBus"/>.
/// Chips of any kind may share one, from any thread; their frames never interleave.
/// </summary>
public abstract class SerialBus : IDisposable
{
    private readonly GpioPins? _pins;
    private readonly SelectLines? _selects;
    private long _releasedAt;
    private bool _linesAreUnknown;
    private bool _isDisposed;

    private protected SerialBus(int selectCount) => SelectCount = selectCount;

    private protected SerialBus(GpioPins pins, ChipSelect select)
        : this(select.Count)
    {
        _pins = pins;
        _selects = select.Drive(pins);
        Gate = pins.IsOnBinding ? Bindings.Gate : Gate;
    }

    /// <summary>The number of selects, which is the most chips that the bus can reach.</summary>
    public int SelectCount { get; }

    /// <summary>
    /// Stretches every pulse and gap on the GPIO pins to at least this, up to 10 ms, for long cables and slow level shifters.
    /// Zero, the default, runs at the datasheet's limits.
    /// </summary>
    public TimeSpan MinimumPulse
    {
        get;
        init
        {
            if (value < TimeSpan.Zero || value > TimeSpan.FromMilliseconds(10))
            {
                Dispose();
                throw Argument.NotAllowed(value, "from 0 to 10 ms", nameof(MinimumPulse));
            }

            field = value;
        }
    }

    /// <summary>
    /// Whether each write of a GPIO pin is followed by a read, so that no wait starts before its edge has reached the pin.
    /// It is always on with <see cref="HostGpio"/> and with System.Device.Gpio's Linux drivers. Set it for another driver whose writes can arrive late.
    /// </summary>
    public bool ReadsBack
    {
        get => _pins?.ReadsBack ?? false;
        init => _pins?.ReadsBack |= value;
    }

    internal BusClock Clock { get; init; } = BusClock.Real;

    /// <summary>Whoever sends holds this, for one frame or for several that must follow one another. Buses on one port share it.</summary>
    internal object Gate { get; private protected init; } = new();

    internal virtual bool IsOpenToOthers => Gate == Bindings.Gate;

    internal virtual bool CanBroadcast => true;

    internal abstract bool SendsWholeBytes { get; }

    private protected virtual bool HasReadClock => false;

    /// <summary>Closes the pins that the bus opened. The controller, the port and the picture stay as they are.</summary>
    public void Dispose()
    {
        lock (Gate)
        {
            if (!_isDisposed)
            {
                _isDisposed = true;
                _pins?.Close();
            }
        }

        GC.SuppressFinalize(this);
    }

    internal Pace PaceFor(SerialTiming timing, ReadPath readPath)
    {
        lock (Gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            Prepare();
        }

        return new Pace(timing, readPath, MinimumPulse, Clock);
    }

    /// <summary>Throws if the bus is set up in a way that the chip on a select cannot take.</summary>
    internal abstract void CheckSpeed(int select, SerialTiming timing, string chipName);

    /// <summary>Throws, saying what to change, if the chip on a select cannot be read through this bus.</summary>
    internal virtual void CheckCanRead(int select, Pace pace, string chipName)
    {
        if (pace.ReadPath == ReadPath.ReadClock && !HasReadClock)
        {
            throw new InvalidOperationException(
                $"Reading {chipName} needs its RD pin, which this bus lacks. Wire RD, and use new GpioBus(gpio, wr, data, select, rd: pin).");
        }
    }

    /// <summary>Sends one frame to all of <paramref name="chips"/> at once. After the last of a series, no chip is left selected.</summary>
    internal void Transfer(ReadOnlySpan<int> chips, Pace pace, in SerialFrame frame, bool isLast)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _pins?.BeginUse();
        try
        {
            if (_linesAreUnknown)
            {
                ResetLines(pace);
            }

            Transmit(chips, pace, frame);
            if (isLast)
            {
                _selects?.Rest(pace);
            }
        }
        catch
        {
            ReleaseAfterFault(pace);
            throw;
        }
        finally
        {
            _pins?.EndUse();
        }
    }

    /// <summary>Makes the next frame assume nothing of the lines, since a shift register can lose power too.</summary>
    internal void DistrustLines()
    {
        lock (Gate)
        {
            _linesAreUnknown = true;
        }
    }

    /// <summary>Called as each chip joins the bus, by when the bus's properties have been set.</summary>
    private protected virtual void Prepare()
    {
    }

    private protected abstract void Transmit(ReadOnlySpan<int> chips, Pace pace, in SerialFrame frame);

    /// <summary>Returns the lines other than the selects to their idle levels. No chip is selected.</summary>
    private protected virtual void ResetClocks(Pace pace)
    {
    }

    // The gap between frames is waited out here, so that the work between two frames counts towards it.
    private protected void Select(ReadOnlySpan<int> chips, Pace pace)
    {
        Clock.WaitUntil(_releasedAt + pace.SelectHigh);
        _selects?.Select(chips, pace);
    }

    private protected void EndFrame(ReadOnlySpan<int> chips, Pace pace)
    {
        _selects?.EndFrame(chips, pace);
        NoteRelease();
    }

    private protected void NoteRelease() => _releasedAt = Clock.Now;

    // Selects go first: a clock that rose while a chip was still selected would hand it a bit.
    private protected void ResetLines(Pace pace)
    {
        Clock.Wait(pace.SelectHold);
        _selects?.Reset(pace);
        NoteRelease();
        ResetClocks(pace);
        _linesAreUnknown = false;
    }

    private void ReleaseAfterFault(Pace pace)
    {
        _linesAreUnknown = true;
        try
        {
            ResetLines(pace);
        }
        catch (Exception)
        {
            // The caller hears of the first fault. The lines stay unknown, so the next frame tries this again.
        }
    }
}
