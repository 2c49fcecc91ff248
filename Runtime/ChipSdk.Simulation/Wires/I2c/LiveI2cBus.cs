namespace ChipSdk.Simulation;

/// <summary>An I2C bus between the host's virtual devices and the chips. Its edges get their times from its clock.</summary>
internal sealed class LiveI2cBus : LiveBus
{
    private const int StandardClock = 100_000;
    private const int Scl = (int)BusLine.Scl;
    private const int Sda = (int)BusLine.Sda;

    // Linux's EREMOTEIO and ETIMEDOUT, which a real device's exceptions name.
    private const int NoAcknowledgeError = 121;
    private const int TimeoutError = 110;

    private readonly I2cChip[] _chips;
    private readonly HashSet<int> _silentChips = [];
    private readonly int _hertz;
    private readonly long _half;

    public LiveI2cBus(Circuit circuit, SimulatorOptions options, PanelWiring plan)
        : base(circuit, options, plan, Names())
    {
        _chips = [.. circuit.Chips.Select(chip => new I2cChip(chip, plan.I2cAddresses![chip.Number]))];
        I2cDevices = [.. _chips.Select(chip => new VirtualI2cDevice(this, chip, plan.I2cBus![chip.Number]))];
        _hertz = options.I2cClock ?? _chips.Select(chip => chip.Bus.MaxClock).Where(hertz => hertz > 0).Append(StandardClock).Min();
        _half = Nanoseconds.HalfPeriod(_hertz);
    }

    public void DropAcknowledge(int chip) => _silentChips.Add(chip);

    public override void ClearFaults()
    {
        base.ClearFaults();
        _silentChips.Clear();
    }

    /// <summary>Writes, reads, or does both with a repeated START between them.</summary>
    public void Transfer(I2cChip chip, ReadOnlySpan<byte> write, Span<byte> read)
    {
        Transfers.Begin();
        Clock.Read();
        if (StuckLevelOf(Scl) == false || StuckLevelOf(Sda) == false)
        {
            throw Failure(TimeoutError, "a line is held low");
        }

        if (!write.IsEmpty || read.IsEmpty)
        {
            Address(chip, isRead: false);
            foreach (byte value in write)
            {
                SendByte(value, isAcknowledged: true);
                chip.Framing.Write(value);
            }

            chip.Framing.Stop();
        }

        if (!read.IsEmpty)
        {
            Address(chip, isRead: true);
            for (int index = 0; index < read.Length; index++)
            {
                read[index] = chip.Framing.Peek();
                chip.Framing.Read(read[index]);
                SendByte(read[index], isAcknowledged: index < read.Length - 1);
            }

            chip.Framing.Stop();
        }

        SendStop();
        if (chip.Bus.MaxClock > 0 && _hertz > chip.Bus.MaxClock)
        {
            chip.ReportClock(_hertz);
        }

        Transfers.End();
    }

    protected override void Settle(int line) => Move(line, true);

    private static string?[] Names()
    {
        string?[] names = new string?[(int)BusLine.Select];
        names[Scl] = "SCL";
        names[Sda] = "SDA";
        return names;
    }

    private static IOException Failure(int errno, string cause) => new($"Error {errno} performing I2C data transfer (errno {errno}: {cause}).");

    private void Address(I2cChip chip, bool isRead)
    {
        bool answers = chip.IsPowered && !_silentChips.Contains(chip.Number) && StuckLevelOf(Scl) is null && StuckLevelOf(Sda) is null;
        SendStart();
        SendByte((chip.Address << 1) | (isRead ? 1 : 0), answers);
        if (!answers)
        {
            chip.ReportNoAcknowledge();
            SendStop();
            throw Failure(NoAcknowledgeError, "no acknowledge");
        }

        chip.Start();
    }

    private void SendStart()
    {
        if (!LevelOf(Scl))
        {
            RaiseClock(sda: true);
        }

        Clock.Advance(_half);
        Move(Sda, false);
        Clock.Advance(_half);
        Move(Scl, false);
    }

    private void SendStop()
    {
        RaiseClock(sda: false);
        Move(Sda, true);
        Clock.Advance(_half);
    }

    private void SendByte(int value, bool isAcknowledged)
    {
        int bits = (value << 1) | (isAcknowledged ? 0 : 1);
        for (int bit = 8; bit >= 0; bit--)
        {
            RaiseClock(((bits >> bit) & 1) != 0);
            Move(Scl, false);
        }
    }

    /// <summary>Plays a clock period up to the fall of SCL. SDA changes in the middle of its low half.</summary>
    private void RaiseClock(bool sda)
    {
        Clock.Advance(_half / 2);
        Move(Sda, sda);
        Clock.Advance(_half - (_half / 2));
        Move(Scl, true);
        Clock.Advance(_half);
    }
}
