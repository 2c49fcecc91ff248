using System.Reflection;
using ChipSdk.Generator.Diagnostics;

namespace ChipSdk.Tool.Loading;

/// <summary>The chips and boards of the ChipSdk package.</summary>
internal static class Shipped
{
    private static readonly Assembly s_package = Assembly.Load("ChipSdk");

    public static Type[] Chips { get; } = GeneratedTypes.ChipsIn(s_package);

    public static Type[] Boards { get; } = GeneratedTypes.PanelsIn(s_package);

    /// <summary>A matrix on one serial chip, for the help's examples.</summary>
    public static PanelDescription SerialExample => Boards.Select(GeneratedTypes.PanelOf)
        .First(board => board is { Width: > 0, Chips: [{ Chip.Bus: not I2cBusDescription }] });

    /// <summary>A board on I2C, for the same.</summary>
    public static PanelDescription I2cExample =>
        Boards.Select(GeneratedTypes.PanelOf).First(board => board.Chips[0].Chip.Bus is I2cBusDescription);

    public static Type FindChip(string name) => Named(Boards, name) is Type board
        ? throw new ToolException($"{board.Name} is a board, not a chip. Its chip is the {GeneratedTypes.PanelOf(board).Chips[0].Chip.Name}.")
        : Find(Chips, name, "chip", "a *.chip.json file");

    public static Type FindBoard(string name) => Named(Chips, name) is Type chip
        ? throw new ToolException($"{chip.Name} is a chip, not a board. '{CommandLine.Name} list' shows the boards that have it; "
            + $"for the bare chip, give --chip {chip.Name}.")
        : Find(Boards, name, "board", "a *.cs file that declares a panel");

    private static Type Find(Type[] types, string name, string kind, string file)
    {
        string[] names = [.. types.Select(type => type.Name)];
        string advice = NearestName.Of(name, names) is string nearest
            ? $"Did you mean {nearest}? '{CommandLine.Name} list' shows the names."
            : $"Give {file}, or one of {string.Join(", ", names)}.";
        return Named(types, name) ?? throw new ToolException($"There is no {kind} called '{name}'. {advice}");
    }

    private static Type? Named(Type[] types, string name) => Array.Find(types, type => Plain(type.Name) == Plain(name));

    // People type a name as it is printed on the board, with hyphens and in any case.
    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
