using static ChipSdk.Linux.GpioAbi;

namespace ChipSdk.Linux;

/// <summary>Finds the GPIO chip behind a Raspberry Pi's header, or one that the user names, and explains why it cannot.</summary>
internal static class GpioChipFinder
{
    private const string Prefix = "gpiochip";

    /// <summary>The Pi 5 family, the Pi 4 family, and everything before them.</summary>
    private static readonly string[] s_headerLabels = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

    /// <summary>
    /// What is wanted is a label, a device's name, path or number, or null for the header.
    /// <paramref name="howToName"/> is how the user names a chip, with <c>LABEL</c> where the name goes.
    /// </summary>
    public static GpioChip Open(IKernel kernel, string? wanted, string howToName)
    {
        var others = new List<string>();
        var refused = new List<string>();
        foreach (string path in ListDevices(kernel, wanted))
        {
            int result = TryOpen(kernel, path, isHeader: wanted is null, out GpioChip? chip);
            if (chip is not null && IsWanted(chip, wanted))
            {
                return chip;
            }

            chip?.Dispose();
            if (Errno.IsRefusal(result))
            {
                refused.Add(path);
            }
            else
            {
                others.Add(chip?.ToString() ?? $"{path} ({Errno.Describe(result)})");
            }
        }

        if (refused.Count > 0)
        {
            throw new UnauthorizedAccessException($"You have no permission to open {string.Join(" or ", refused)}. {Advice.ForPermission(kernel, "gpio", Prefix)}");
        }

        if (others.Count == 0)
        {
            throw new IOException(
                $"This computer has no /dev/{Prefix} device, so its pins cannot be reached. In a container, pass the device in: docker run --device /dev/{Prefix}0.");
        }

        string problem = wanted is null ? "No GPIO chip here is a Raspberry Pi's header" : $"There is no GPIO chip '{wanted}'";
        throw new IOException($"{problem}. Name one of these by its label or path, as in {howToName}: {string.Join(", ", others)}.");
    }

    private static IEnumerable<string> ListDevices(IKernel kernel, string? wanted)
    {
        IEnumerable<string> devices = kernel.List("/dev", Prefix + "*").OrderBy(path => path.Length).ThenBy(path => path, StringComparer.Ordinal);

        // A udev rule can give a chip a name of the user's own.
        return wanted is ['/', ..] ? devices.Union([wanted]) : devices;
    }

    private static int TryOpen(IKernel kernel, string path, bool isHeader, out GpioChip? chip)
    {
        chip = null;
        int file = kernel.Open(path);
        if (file < 0)
        {
            return file;
        }

        ChipInfo info = default;
        int result = kernel.Call(file, GetChipInfo, ref info);
        if (result < 0)
        {
            kernel.Close(file);
            return result;
        }

        chip = new GpioChip(kernel, path, file, info, isHeader);
        return result;
    }

    private static bool IsWanted(GpioChip chip, string? wanted) => wanted is null
        ? s_headerLabels.Contains(chip.Label)
        : wanted == chip.Label || chip.Path == wanted || chip.Path == $"/dev/{wanted}" || chip.Path == $"/dev/{Prefix}{wanted}";
}
