namespace ChipSdk.Simulation;

/// <summary>Which line each of the host's GPIO pins is wired to.</summary>
internal sealed class PinMap
{
    private readonly Dictionary<int, (int Line, string Name)> _wires = [];

    public int PinCount => _wires.Keys.DefaultIfEmpty(-1).Max() + 1;

    /// <summary>Wires a pin, if there is one, to a line. <paramref name="name"/> is its member of <see cref="SimulatorPins"/>.</summary>
    public void Wire(int? pin, int line, string name)
    {
        if (pin is int number && (number is < 0 or int.MaxValue || !_wires.TryAdd(number, (line, name))))
        {
            throw new ArgumentException($"SimulatorOptions.Pins.{name} is {pin}, but must be 0 or more, and a pin that no other line has.");
        }
    }

    public int LineOf(int pinNumber)
    {
        if (_wires.TryGetValue(pinNumber, out (int Line, string Name) wire))
        {
            return wire.Line;
        }

        const int MostListed = 12;
        string pins = string.Join(", ", _wires.Take(MostListed).Select(each => $"{each.Key} ({each.Value.Name})"))
            + (_wires.Count > MostListed ? " and more" : "");
        string message = $"Pin {pinNumber} is not wired in this simulation, which has {(_wires.Count == 0 ? "no GPIO pins" : pins)}. "
            + "SimulatorOptions chooses the Wiring and the Pins.";
        throw new ArgumentOutOfRangeException(nameof(pinNumber), message);
    }
}
