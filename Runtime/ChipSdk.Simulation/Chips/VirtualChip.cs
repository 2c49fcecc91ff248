namespace ChipSdk.Simulation;

/// <summary>A view into one virtual chip. Each member gives its state at that moment, and any thread may use it.</summary>
public sealed class VirtualChip
{
    private readonly ChipState _chip;
    private readonly Circuit _circuit;

    internal VirtualChip(ChipState chip, Circuit circuit)
    {
        _chip = chip;
        _circuit = circuit;
    }

    /// <summary>The kind of chip.</summary>
    public ChipDescription Description => _chip.Description;

    /// <summary>The RAM mode that the chip is in.</summary>
    public RamMode Mode => Read(chip => chip.Mode);

    /// <summary>The chip's role in each group, such as <c>OscillatorOn | DisplayOn | NMos | Master</c>.</summary>
    public Role Roles => Read(chip => chip.Settings.Roles);

    /// <summary>Whether the oscillator runs. It always does on a chip with no command for it.</summary>
    public bool OscillatorOn => Read(chip => chip.Settings.OscillatorOn);

    /// <summary>Whether the display is switched on. It always is on a chip with no command for it.</summary>
    public bool DisplayOn => Read(chip => chip.Settings.DisplayOn);

    /// <summary>Whether the chip shows its RAM: oscillator and display are on, an LED is enabled and, for a slave, a master runs.</summary>
    public bool IsLit => Read(chip => chip.IsLit);

    /// <summary>How often the chip went from lit to dark, however briefly. Blinking does not count.</summary>
    public int TimesWentDark => Read(chip => chip.TimesWentDark);

    /// <summary>The duty cycle in sixteenths, rounded up; 16 on a chip that cannot dim.</summary>
    public int Brightness => Read(chip => ChipOutput.InSixteenths(chip.Settings.Duty ?? 1));

    /// <summary>An LCD's contrast from 1 to 16, where 16 is the darkest; 0 if the chip has none, or it is not known.</summary>
    public int Contrast => Read(chip => ChipOutput.InSixteenths(chip.Settings.Contrast ?? 0));

    /// <summary>The pitch in hertz at which the buzzer sounds; 0 while it is silent. It needs the oscillator.</summary>
    public int ToneFrequency => Read(chip => chip.Settings switch
    {
        { OscillatorOn: true } settings when chip.IsPowered && settings.Has(Role.ToneOn) => settings.Has(Role.Tone2kHz) ? 2000 : 4000,
        _ => 0,
    });

    /// <summary>The time of one blink; zero for a steady display.</summary>
    public TimeSpan BlinkPeriod => Read(chip => chip.Settings.BlinkPeriod);

    /// <summary>
    /// Returns a copy of the RAM of the chip's mode, by address, one word a byte, with D0 in bit 0. An address that the chip skips
    /// holds 0.
    /// </summary>
    public byte[] GetRam() => Read(chip => chip.Ram.Copy(chip.Mode.Words));

    /// <summary>Returns a copy of one of the memories beside display RAM, by address.</summary>
    /// <param name="name">The memory's name in the definition.</param>
    public byte[] GetMemory(string name)
    {
        RamBank bank = _chip.Banks.Skip(1).FirstOrDefault(candidate => candidate.Memory?.Name == name)
            ?? throw Argument.NotAllowed(
                name, $"a memory of the {Description.Name} ({List(Description.Memories.Select(memory => memory.Name))})");
        return Read(_ => bank.Copy(bank.Words));
    }

    /// <summary>Presses and releases a key. The next read of the keys shows it.</summary>
    /// <param name="line">The scan line, numbered as in the datasheet.</param>
    /// <param name="key">The key input, numbered as in the datasheet.</param>
    /// <exception cref="InvalidOperationException">The chip scans no keys.</exception>
    public void PressKey(int line, int key)
    {
        using (_circuit.Hold())
        {
            _chip.Registers.PressKey(BitOfKey(line, key));
        }
    }

    /// <summary>Holds a key down, so that every read of the keys shows it until <see cref="ReleaseKey"/>.</summary>
    /// <inheritdoc cref="PressKey"/>
    public void HoldKey(int line, int key)
    {
        using (_circuit.Hold())
        {
            _chip.Registers.HoldKey(BitOfKey(line, key));
        }
    }

    /// <summary>Lets a held key go. A chip that keeps presses until they are read still shows one that never was.</summary>
    /// <inheritdoc cref="PressKey"/>
    public void ReleaseKey(int line, int key)
    {
        using (_circuit.Hold())
        {
            _chip.Registers.ReleaseKey(BitOfKey(line, key));
        }
    }

    /// <summary>Sets what the host will read from one of the chip's registers.</summary>
    /// <param name="name">The register's name in the definition.</param>
    /// <param name="bytes">All of its bytes.</param>
    public void SetRegister(string name, ReadOnlySpan<byte> bytes)
    {
        RegisterDescription register = Description.Registers.FirstOrDefault(candidate => candidate.Name == name)
            ?? throw Argument.NotAllowed(name, $"a register of the {Description.Name} ({List(Description.Registers.Select(each => each.Name))})");
        if (bytes.Length != register.Bytes)
        {
            throw new ArgumentException($"{name} takes {register.Bytes} bytes, but {bytes.Length} were given.", nameof(bytes));
        }

        using (_circuit.Hold())
        {
            bytes.CopyTo(_chip.Registers.ContentsOf(register));
        }
    }

    /// <summary>Returns the chip's number, kind and roles.</summary>
    public override string ToString() => $"chip {_chip.Number}: {Description.Name}, {Roles}";

    private static string List(IEnumerable<string> names) => string.Join(", ", names.DefaultIfEmpty("it has none"));

    private int BitOfKey(int line, int key) =>
        _chip.Registers.Keys?.BitOfKey(line, key) ?? throw new InvalidOperationException($"The {Description.Name} scans no keys.");

    private T Read<T>(Func<ChipState, T> read) => _circuit.Read(() => read(_chip));
}
