using System.Collections.Immutable;
using System.ComponentModel;
using System.Numerics;

namespace ChipSdk.CompilerServices;

/// <summary>A chip's definition at run time. The generator writes one for each chip.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChipDescription
{
    public required string Name { get; init; }

    public string Summary { get; init; } = "";

    public DisplayTechnology Display { get; init; }

    public required BusDescription Bus { get; init; }

    /// <summary>The size of a RAM word: 4 or 8.</summary>
    public required int WordBits { get; init; }

    /// <summary>The order of a word's bits on the wire.</summary>
    public BitOrder BitOrder { get; init; }

    /// <summary>Whether the datasheet promises that address 0 follows the mode's last address.</summary>
    public bool Wraps { get; init; }

    /// <summary>Whether the chip ignores everything but its oscillator command while the oscillator is off.</summary>
    public bool NeedsOscillator { get; init; }

    /// <summary>Whether the slaves of a cascade are given their role before the master.</summary>
    public bool SlavesFirst { get; init; }

    /// <summary>Whether its RAMs take writes only while the oscillator runs.</summary>
    public bool RamNeedsOscillator { get; init; }

    /// <summary>Whether it may change between master and slave only while the oscillator is off.</summary>
    public bool CascadeNeedsStandby { get; init; }

    /// <summary>The RAM maps. The first is the default.</summary>
    public required ImmutableArray<RamMode> Modes { get; init; }

    /// <summary>The commands that must be sent before display RAM is written or read.</summary>
    public ImmutableArray<CommandCode> BeforeRam { get; init; } = [];

    public ImmutableArray<MemoryDescription> Memories { get; init; } = [];

    public ImmutableArray<CommandDescription> Commands { get; init; } = [];

    public ImmutableArray<RegisterDescription> Registers { get; init; } = [];

    /// <summary>The commands whose effects the chip has at power-on, as far as they are known.</summary>
    public ImmutableArray<CommandCode> PowerOn { get; init; } = [];

    /// <summary>The number of RAM addresses in the largest mode.</summary>
    public int Words => field != 0 ? field : field = Modes.Max(mode => mode.Words);

    /// <summary>
    /// Returns the command that <paramref name="code"/> is, or null if it is none.
    /// Where patterns overlap, the one with more fixed bits wins.
    /// </summary>
    internal CommandDescription? FindCommand(CommandCode code)
    {
        CommandDescription? best = null;
        foreach (CommandDescription command in Commands)
        {
            if (command.Accepts(code) && (best is null || FixedBits(command) > FixedBits(best)))
            {
                best = command;
            }
        }

        return best;
    }

    /// <summary>Makes the code of <c>Command.Raw</c>. If it is in the table, it has that command's wait.</summary>
    public CommandCode Raw(Int128 code, int length, int bitsLeftOut = 0)
    {
        Int128 highest = (Int128.One << (length - bitsLeftOut)) - 1;
        if (code < 0 || code > highest)
        {
            throw Argument.NotAllowed(code, $"from 0 to {highest}");
        }

        var raw = new CommandCode((ulong)code << bitsLeftOut, length);
        return raw with { Wait = FindCommand(raw)?.Wait ?? 0 };
    }

    /// <summary>Returns a code in the datasheet's words, such as <c>PwmDuty(8)</c>, or <c>Raw(0b…)</c> for an unknown one.</summary>
    public string Describe(CommandCode code)
    {
        CommandDescription? command = FindCommand(code);
        if (command is null)
        {
            return code.Length == 0 ? "default" : $"Raw(0b{code})";
        }

        if (command.Fields.IsEmpty)
        {
            return command.Name;
        }

        IEnumerable<string?> values = command.Fields.Select(field => field.Describe(code));
        return $"{command.Name}({string.Join(", ", values)})";
    }

    public override string ToString() => Name;

    private static int FixedBits(CommandDescription command) => BitOperations.PopCount(command.Pattern.Mask);
}
