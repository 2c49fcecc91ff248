using ChipSdk.Descriptions;
using ChipSdk.Simulation.Captures;

namespace ChipSdk.Simulation;

/// <summary>
/// What a capture did to virtual chips: a VCD file, a sigrok session, or a CSV file of levels, voltages or decoded bytes.
/// A capture of any length takes the same memory.
/// </summary>
public sealed class BusCapture
{
    private const int MaxChips = 1024;

    internal BusCapture(Circuit circuit, IReadOnlyList<string> notes)
    {
        Picture = circuit.TakePicture();
        Chips = [.. circuit.Chips.Select(chip => new VirtualChip(chip, circuit))];
        Findings = circuit.TakeFindings();
        Log = [.. circuit.Journal.Entries];
        Notes = notes;
    }

    /// <summary>What the LEDs show at the end. Words that the capture never wrote are dark.</summary>
    public Picture Picture { get; }

    /// <summary>The chips as the capture left them, in bus order.</summary>
    public IReadOnlyList<VirtualChip> Chips { get; }

    /// <summary>The last 10,000 things that the chips were told, oldest first. <see cref="CaptureOptions.OnLog"/> gets them all.</summary>
    public IReadOnlyList<LogEntry> Log { get; }

    /// <summary>The mistakes in the traffic, oldest first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>What had to be assumed or left out to read the file, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Plays a file into the virtual chips of a panel.</summary>
    /// <typeparam name="TPanel">A class with a <c>[Panel]</c> attribute, or a shipped board.</typeparam>
    /// <param name="path">The capture.</param>
    /// <param name="options">What the capture does not say for itself.</param>
    /// <exception cref="CaptureException">The file is damaged, or lacks a signal.</exception>
    public static BusCapture Replay<TPanel>(string path, CaptureOptions? options = null)
        where TPanel : IDescribedPanel
    {
        using FileStream file = File.OpenRead(path);
        return Replay(file, TPanel.Description, options);
    }

    /// <summary>Plays a stream into the virtual chips of a panel, and leaves it open.</summary>
    /// <param name="stream">The capture.</param>
    /// <param name="panel">The <c>Description</c> of a panel's class.</param>
    /// <param name="options">What the capture does not say for itself.</param>
    /// <exception cref="CaptureException">The capture is damaged, or lacks a signal.</exception>
    public static BusCapture Replay(Stream stream, PanelDescription panel, CaptureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        return CapturePlayer.Play(stream, options ?? new CaptureOptions(), panel.Chips[0].Chip, panel.Chips.Length, panel);
    }

    /// <summary>Plays a stream into bare chips of one kind, shown from left to right, each upright in the mode that the traffic chose.</summary>
    /// <param name="stream">The capture. It is left open.</param>
    /// <param name="chip">The <c>Description</c> of a chip's class.</param>
    /// <param name="chips">The number of chips, up to 1,024. By default there is one for each select, or for each I2C address in the options.</param>
    /// <param name="options">What the capture does not say for itself.</param>
    /// <exception cref="CaptureException">The capture is damaged, or lacks a signal.</exception>
    public static BusCapture ReplayChips(Stream stream, ChipDescription chip, int? chips = null, CaptureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(chip);
        Argument.CheckRange(chips ?? 1, 1, MaxChips, nameof(chips));
        return CapturePlayer.Play(stream, options ?? new CaptureOptions(), chip, chips, panel: null);
    }
}
