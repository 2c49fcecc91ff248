using ChipSdk.Linux;

namespace ChipSdk.Tool;

/// <summary>The world around a command: its streams, its clock and its ports. Standard output is for results alone.</summary>
internal sealed record Host(Stream In, TextWriter Out, TextWriter Error)
{
    /// <summary>The width of the terminal; null if standard output goes elsewhere.</summary>
    public int? Columns { get; init; }

    /// <summary>Whether a line of standard error can be written over.</summary>
    public bool ErrorIsTerminal { get; init; }

    /// <summary>Whether what the user types shows by itself.</summary>
    public bool InIsTerminal { get; init; }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    public Ports Ports { get; init; } = Ports.OfThisComputer("--gpio-chip LABEL");

    /// <summary>What the doctor examines; null if this is not Linux.</summary>
    public IKernel? Kernel { get; init; } = OperatingSystem.IsLinux() ? new Kernel() : null;

    public static Host OfThisProcess() => new(Console.OpenStandardInput(), Console.Out, Console.Error)
    {
        Columns = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth,
        ErrorIsTerminal = !Console.IsErrorRedirected,
        InIsTerminal = !Console.IsInputRedirected,
    };
}
