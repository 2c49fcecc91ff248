namespace ChipSdk.Simulation;

/// <summary>The wires of a serial bus, between the host's virtual ports and the chips. The chips pull their inputs up.</summary>
internal sealed class LiveSerialBus : LiveBus
{
    private const int DataLine = (int)BusLine.Data;
    private const int FirstSelect = (int)BusLine.Select;
    private const long PowerOnLead = Nanoseconds.PerSecond / 1000;

    private readonly SerialDecoder _decoder;
    private readonly EdgeBacklog _backlog;
    private readonly ShiftRegister? _shiftRegister;
    private readonly int _dataOutLine;
    private readonly bool _hostIsBehindResistor;
    private bool _chipsMayDrive;
    private bool _chipDrivesData;
    private bool _isContended;

    public LiveSerialBus(Circuit circuit, SimulatorOptions options, PanelWiring plan, Random junk)
        : base(circuit, options, plan, NamesOf(circuit, plan))
    {
        _dataOutLine = LineOf(BusLine.DataOut);
        _hostIsBehindResistor = plan.Bus == BusKind.Spi;
        ChipsAnswerOnWr = ReadPaths(circuit).Any(path => path != ReadPath.ReadClock);
        _decoder = new SerialDecoder(circuit, options.KeepCutShortWords, hostCanPause: plan.HasGpioSelects);
        _backlog = new EdgeBacklog(circuit.Journal, _decoder);
        circuit.CatchingUp += _backlog.Play;
        _decoder.SetWr(true);
        _decoder.SetRd(true);
        _decoder.SetData(true);
        if (plan.Bus == BusKind.Spi)
        {
            SpiDevices = [.. plan.SpiSelects!.Select((_, chip) => new VirtualSpiDevice(this, options.WireRd, plan.HasGpioSelects ? null : chip))];
            Drive((int)BusLine.Wr, VirtualSpiDevice.IdlesHigh(plan.SpiMode!.Value));
        }

        if (plan.HasShiftRegister)
        {
            _shiftRegister = new ShiftRegister(circuit.Chips.Length, (chip, level) => Drive(FirstSelect + chip, level)) { Input = true };
            Drive((int)BusLine.ShiftClock, false);
            for (int chip = 0; chip < circuit.Chips.Length; chip++)
            {
                _shiftRegister.Shift(junk.Next(2) == 1);
            }
        }

        // These levels date from power-on, so the first pulses are not timed from them.
        _backlog.Play();
        Clock.Advance(PowerOnLead);
        Recording?.Restart();
        WirePins(plan);
    }

    public override long WrClocks => _decoder.WrClocks;

    /// <summary>Whether any chip is read with WR as the clock, which is all that an SPI port can do.</summary>
    public bool ChipsAnswerOnWr { get; }

    /// <summary>The level on an SPI port's MISO, which is wired to DO, or to DATA for chips that answer there.</summary>
    public bool Miso => LevelOf(IsWired(_dataOutLine) && !_chipDrivesData ? _dataOutLine : DataLine);

    public override void ClearHistory()
    {
        base.ClearHistory();
        _decoder.WrClocks = 0;
    }

    protected override void Settle(int line)
    {
        if (line == DataLine || line == _dataOutLine)
        {
            SettleData();
            return;
        }

        // The shift register's inputs have no pull-up, so they keep their level when nothing drives them.
        bool floatsTo = (BusLine)line is not (BusLine.ShiftInput or BusLine.ShiftClock) || LevelOf(line);
        if (Move(line, DrivenLevelOf(line) ?? floatsTo))
        {
            TellChips(line, LevelOf(line));
            if (_chipsMayDrive)
            {
                SettleData();
            }
        }
    }

    private static IEnumerable<ReadPath> ReadPaths(Circuit circuit) =>
        circuit.Chips.Select(chip => ((ISelectWires)chip.Description.Bus).ReadPath);

    private static string?[] NamesOf(Circuit circuit, PanelWiring plan)
    {
        int chips = circuit.Chips.Length;
        bool hasDataOut = plan.DataOut is not null || (plan.Bus == BusKind.Spi && VirtualWiring.HasDataOut(circuit));
        string?[] names = new string?[FirstSelect + chips + 1];
        names[^1] = hasDataOut ? "DO" : null;
        names[(int)BusLine.Wr] = "WR";
        names[DataLine] = "DATA";
        names[(int)BusLine.Rd] = plan.Rd is null ? null : "RD";
        if (plan.HasShiftRegister)
        {
            // As on the connectors of boards that have one.
            names[(int)BusLine.ShiftInput] = "CS";
            names[(int)BusLine.ShiftClock] = "CLK";
            return names;
        }

        for (int chip = 0; chip < chips; chip++)
        {
            names[FirstSelect + chip] = $"CS{chip}";
        }

        return names;
    }

    private void WirePins(PanelWiring plan)
    {
        void Wire(int? pin, BusLine line) => Pins.Wire(pin, LineOf(line), line.ToString());

        foreach ((int chip, int pin) in (plan.Selects ?? []).Index())
        {
            Pins.Wire(pin, FirstSelect + chip, $"Selects[{chip}]");
        }

        Wire(plan.ShiftInput, BusLine.ShiftInput);
        Wire(plan.ShiftClock, BusLine.ShiftClock);
        Wire(plan.Wr, BusLine.Wr);
        Wire(plan.Data, BusLine.Data);
        Wire(plan.Rd, BusLine.Rd);
        Wire(plan.DataOut, BusLine.DataOut);
    }

    private void TellChips(int line, bool level)
    {
        if ((BusLine)line == BusLine.Wr)
        {
            _backlog.Add(BusLine.Wr, level);
            _chipsMayDrive |= ChipsAnswerOnWr;
            return;
        }

        _backlog.Play();
        switch ((BusLine)line)
        {
            case BusLine.Rd:
                _chipsMayDrive = true;
                _decoder.SetRd(level);
                break;
            case BusLine.ShiftInput:
                _shiftRegister!.Input = level;
                break;
            case BusLine.ShiftClock:
                _shiftRegister!.SetClock(level);
                break;
            default:
                _decoder.SetSelect(line - FirstSelect, level);
                break;
        }
    }

    private void SettleData()
    {
        (int chips, int chip, bool data, bool dataOut) = (0, 0, true, true);
        if (_chipsMayDrive)
        {
            _backlog.Play();
            (chips, chip, data, dataOut) = _decoder.Drivers(IsWired(_dataOutLine));
        }

        _chipDrivesData = chips > 0;
        _chipsMayDrive = _chipDrivesData || !dataOut;

        // MOSI is never an input, so it reaches DATA through a resistor, and a chip that answers wins.
        bool? host = _chipDrivesData && _hostIsBehindResistor ? null : DrivenLevelOf(DataLine);
        bool isContended = chips + (host is null ? 0 : 1) > 1;
        if (isContended && !_isContended)
        {
            ReportContention(chip, withHost: host is not null);
        }

        _isContended = isContended;
        Move(_dataOutLine, dataOut);
        if (Move(DataLine, data && (host ?? true)))
        {
            _backlog.Add(BusLine.Data, LevelOf(DataLine));
        }
    }

    private void ReportContention(int chip, bool withHost)
    {
        bool hasRd = ReadPaths(Circuit).ElementAt(chip) == ReadPath.ReadClock;
        string when = hasRd ? "from the fall of RD until WR falls or CS rises" : "from the first fall of WR after a request until CS rises";
        string message = withHost
            ? $"DATA was driven from both ends. The chip drives it {when}, so the host's pin must be an input then."
            : "Several chips drove DATA at once. Select only one chip for a read.";
        Circuit.Journal.Report(FindingKind.DataContention, chip, message, variant: message);
    }
}
