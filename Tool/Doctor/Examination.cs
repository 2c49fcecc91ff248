using ChipSdk.Linux;

namespace ChipSdk.Tool.Doctor;

/// <summary>Looks at this computer. It opens devices and asks about pins, but requests no pin and sends nothing.</summary>
internal sealed class Examination(IKernel kernel)
{
    private readonly string? _model = kernel.ReadText("/proc/device-tree/model")?.TrimEnd('\0');

    private bool IsRaspberryPi => _model?.StartsWith("Raspberry Pi", StringComparison.Ordinal) == true;

    public Symptom Model()
    {
        string release = kernel.ReadText("/proc/sys/kernel/osrelease")?.Trim() ?? "of an unknown version";
        return new Symptom(
            "Model",
            _model is null ? Health.Note : Health.Ok,
            $"{_model ?? "Unknown, as on a PC or in a container"}, with Linux {release}");
    }

    public IReadOnlyList<Symptom> Gpio(string? chipName, int[] pins, bool isNeeded)
    {
        try
        {
            using GpioChip chip = GpioChipFinder.Open(kernel, chipName, "--gpio-chip LABEL");

            // Asking about a pin tells whether the kernel is new enough.
            chip.Inspect(0);
            var found = new Symptom("GPIO", Health.Ok, $"{chip}, and you may use it");
            return [found, Speed(chip), .. pins.Distinct().Select(pin => Pin(chip, pin))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [new Symptom("GPIO", isNeeded ? Health.Problem : Health.Note, error.Message)];
        }
    }

    public Symptom Port(PortKind port, int? neededBus)
    {
        Health ifBad = neededBus is null ? Health.Note : Health.Problem;

        // A Pi has I2C buses for its HDMI sockets, so another bus does not show that the header's is on.
        int? bus = neededBus ?? (IsRaspberryPi ? port.HeaderBus : null);
        string[] devices = ListDevices(bus is int number ? port.PatternOf(number) : port.Prefix + "*");
        if (devices.Length == 0)
        {
            return new Symptom(port.Name, ifBad, DescribeMissing(port, bus));
        }

        string[] refused = [.. devices.Where(IsRefused)];
        return refused.Length == 0
            ? new Symptom(port.Name, Health.Ok, $"On, and you may use {string.Join(", ", devices)}")
            : new Symptom(port.Name, ifBad, $"On, but you have no permission to open {string.Join(" or ", refused)}. "
                + Advice.ForPermission(kernel, port.Group, port.Prefix));
    }

    private static Symptom Pin(GpioChip chip, int pin)
    {
        string? problem;
        try
        {
            chip.Check(pin);
            problem = Advice.ForHeldPin(chip, pin);
        }
        catch (Exception error) when (error is ArgumentException or IOException)
        {
            problem = error.Message;
        }

        return new Symptom($"GPIO {pin}", problem is null ? Health.Ok : Health.Problem, problem ?? "Free");
    }

    private Symptom Speed(GpioChip chip)
    {
        const string Device = GpioRegisters.Device;
        using GpioRegisters? registers = GpioRegisters.TryMap(chip);
        if (registers is not null)
        {
            return new Symptom("Speed", Health.Ok, $"A GpioBus moves its pins through the registers, in {Device}");
        }

        string fix = "This board has no faster way to its pins, but an SpiBus needs only one call for a frame.";
        if (GpioRegisters.Suit(chip))
        {
            fix = IsRefused(Device)
                ? $"It is several times faster if you may open {Device}. {Advice.ForPermission(kernel, "gpio", "gpiomem")}"
                : $"It is several times faster with {Device}, which Raspberry Pi OS has. In a container, add --device {Device}.";
        }

        const string Way = "A GpioBus moves its pins through the kernel, with four system calls for each clock.";
        return new Symptom("Speed", Health.Note, $"{Way} {fix}");
    }

    private string DescribeMissing(PortKind port, int? bus)
    {
        string others = string.Join(", ", ListDevices(port.Prefix + "*"));
        string cause = bus is null ? "Off." : $"Bus {bus} is off.";
        string fix = IsRaspberryPi && bus == port.HeaderBus
            ? $"Turn it on with 'sudo raspi-config nonint do_{port.Group} 0'."
            : "Turn it on with the board's device tree overlay, or pass the device into the container.";
        return others.Length == 0 ? $"{cause} {fix}" : $"{cause} {fix} These exist: {others}.";
    }

    private string[] ListDevices(string pattern) => [.. kernel.List("/dev", pattern).Order(StringComparer.Ordinal)];

    private bool IsRefused(string device)
    {
        int file = kernel.Open(device);
        if (file >= 0)
        {
            kernel.Close(file);
        }

        return Errno.IsRefusal(file);
    }
}
