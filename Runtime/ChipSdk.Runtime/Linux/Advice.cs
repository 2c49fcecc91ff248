using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>Says what stands between the user and a device or a pin, and the command that mends it.</summary>
internal static class Advice
{
    /// <summary>On Raspberry Pi OS, the group owns the devices whose names begin with the prefix.</summary>
    public static string ForPermission(IKernel kernel, string group, string prefix)
    {
        string join = $"'sudo usermod -aG {group} $USER'";
        string groups = "\n" + kernel.ReadText("/etc/group");
        if (groups.Contains($"\n{group}:", StringComparison.Ordinal))
        {
            return $"Run {join}, then log out and in again.";
        }

        string rule = $"KERNEL==\"{prefix}*\", GROUP=\"{group}\", MODE=\"0660\"";
        return $"Run 'sudo groupadd {group}' and {join}, put the line {rule} in /etc/udev/rules.d/60-{group}.rules, and restart.";
    }

    /// <summary>Returns who holds a pin and how to get it; null if it is free.</summary>
    public static string? ForHeldPin(GpioChip chip, int pin)
    {
        LineInfo line = chip.Inspect(pin);
        if (!line.Flags.HasFlag(LineFlags.Used))
        {
            return null;
        }

        string consumer = Excerpt.Printable(line.Consumer.ToString());
        return $"GPIO {pin} is held by {DescribeHolder(chip, pin, consumer)}";
    }

    private static string DescribeHolder(GpioChip chip, int pin, string consumer)
    {
        if (FindProcess(chip, pin) is string folder)
        {
            string id = Path.GetFileName(folder);
            string name = Excerpt.Printable(chip.Kernel.ReadText($"{folder}/comm")?.Trim() ?? consumer);
            return chip.Kernel.ReadText("/proc/self/stat")?.Split(' ')[0] == id
                ? "another controller in this same program. Call HostGpio.Open() once, and share the controller."
                : $"the program '{name}' (process {id}). Stop it with 'kill {id}', or with 'sudo systemctl stop' if it is a service; or use another pin.";
        }

        if (consumer is ['s', 'p', 'i', >= '0' and <= '9', ..])
        {
            return $"the kernel's SPI port, as '{consumer}'. Use another pin, let the port select the chip with an SpiBus, "
                + "or turn SPI off with 'sudo raspi-config nonint do_spi 1'.";
        }

        if (consumer.StartsWith("onewire", StringComparison.Ordinal) || consumer == "w1")
        {
            return $"the kernel's 1-Wire bus, as '{consumer}'. Use another pin, or run 'sudo raspi-config nonint do_onewire 1' and restart.";
        }

        return consumer switch
        {
            "" => "the kernel. Use another pin, or take the overlay that claims it out of /boot/firmware/config.txt and restart.",
            "sysfs" => "a program that exported it in /sys/class/gpio. Use another pin, or write the number in its folder's name to /sys/class/gpio/unexport.",
            _ => $"'{consumer}', which is a kernel driver or another user's program. Use another pin, stop that program, "
                + "or take the driver's overlay out of /boot/firmware/config.txt and restart.",
        };
    }

    /// <summary>From Linux 6.1, a process's open files list their GPIO lines. Only root sees those of other users.</summary>
    private static string? FindProcess(GpioChip chip, int pin)
    {
        string chipLine = $"gpio-chip:\t{chip.Name}\n";
        string pinLine = $"gpio-line:\t{pin}\n";
        foreach (string process in chip.Kernel.List("/proc", "*").Where(path => char.IsAsciiDigit(path[^1])))
        {
            foreach (string file in chip.Kernel.List($"{process}/fdinfo", "*"))
            {
                string info = chip.Kernel.ReadText(file) ?? "";
                if (info.Contains(chipLine, StringComparison.Ordinal) && info.Contains(pinLine, StringComparison.Ordinal))
                {
                    return process;
                }
            }
        }

        return null;
    }
}
