namespace ChipSdk.Simulation;

/// <summary>
/// Plays captured selects and clocks. Changes within one sample go in the order in which a working driver would have made them.
/// </summary>
internal sealed class CapturedSerialBus : CapturedBus
{
    private readonly SerialDecoder _decoder;
    private readonly ShiftRegister? _shiftRegister;
    private readonly bool?[] _selects;
    private readonly Dictionary<int, bool?> _newSelects = [];
    private bool _hasBegun;

    public CapturedSerialBus(Circuit circuit, bool hasShiftRegister)
    {
        _decoder = new SerialDecoder(circuit, keepsCutShortWords: false, hostCanPause: false);
        _shiftRegister = hasShiftRegister ? new ShiftRegister(circuit.Chips.Length, _decoder.SetSelect) : null;
        _selects = new bool?[circuit.Chips.Length];
    }

    public override void Set(BusLine line, bool? level, int chip)
    {
        if (line == BusLine.Select)
        {
            _newSelects[chip] = level;
        }
        else
        {
            base.Set(line, level, chip);
        }
    }

    public override void Commit()
    {
        foreach ((int chip, bool? level) in _newSelects)
        {
            if (level == false && ShowsStartOfFrame(chip))
            {
                _decoder.SetSelect(chip, level);
            }
        }

        bool? rd = LevelOf(BusLine.Rd);
        if (rd == false)
        {
            _decoder.SetRd(rd);
        }

        _decoder.DataOut = LevelOf(BusLine.DataOut);
        _decoder.SetData(LevelOf(BusLine.Data));
        _decoder.SetRd(rd);
        _decoder.SetWr(LevelOf(BusLine.Wr));
        foreach ((int chip, bool? level) in _newSelects)
        {
            _selects[chip] = level;
            if (level != false)
            {
                _decoder.SetSelect(chip, level);
            }
        }

        _shiftRegister?.Input = LevelOf(BusLine.ShiftInput);
        _shiftRegister?.SetClock(LevelOf(BusLine.ShiftClock));
        _newSelects.Clear();
        _hasBegun = true;
    }

    public override void Finish() => _decoder.Finish();

    // A select that is low from the first sample is in mid-frame, and its bits cannot be told apart.
    private bool ShowsStartOfFrame(int chip) => _selects[chip] ?? (_hasBegun && _decoder.WrClocks == 0);
}
