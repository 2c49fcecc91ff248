using System.Collections.Immutable;
using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Model.Panels;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>
/// Reads a panel's attributes, and those of every panel inside it. Attributes survive compilation,
/// so a board from a package is read just as one from source is.
/// </summary>
internal sealed class PanelReader
{
    private readonly PanelScope _scope;
    private readonly INamedTypeSymbol _root;
    private readonly List<INamedTypeSymbol> _panels;
    private readonly HashSet<INamedTypeSymbol> _seen = new(SymbolEqualityComparer.Default);
    private readonly List<ChipReference> _chips = [];

    private PanelReader(PanelScope scope, INamedTypeSymbol root)
    {
        _scope = scope;
        _root = root;
        _panels = [root];
        _seen.Add(root);
    }

    public static PanelRequest? Read(string metadataName, PanelScope scope, CancellationToken cancellation)
    {
        if (scope.FindType(metadataName) is not INamedTypeSymbol root || LayoutAttributes.Find(root, LayoutAttributes.Panel) is null)
        {
            return null;
        }

        var reader = new PanelReader(scope, root);
        var declarations = new List<PanelDeclaration>();
        for (int index = 0; index < reader._panels.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            declarations.Add(reader.ReadPanel(reader._panels[index]));
        }

        EquatableArray<MemberSignature> members = [.. PanelClassReader.MembersThatCouldClash(root, declarations)];
        return new PanelRequest(metadataName, TypeDeclaration.Of(root), [.. declarations], [.. reader._chips], members);
    }

    private static WiringDeclaration? ReadWiring(string attributeName, AttributeArguments arguments, PanelProblems problems)
    {
        string name = arguments.Text("Name") ?? "";
        string? rows = arguments.Text("Rows");
        string? coms = arguments.Text("Coms");
        WiringDeclaration? wiring = attributeName switch
        {
            "BlockAttribute" => new BlockDeclaration(
                arguments.Number("X") ?? 0, arguments.Number("Y") ?? 0, rows, coms, arguments.Orientation(), ReadColor(arguments, problems)),
            "DigitsAttribute" => new DigitsDeclaration(name, rows, coms, arguments.Number("FirstDigit")),
            "DigitAttribute" => new DigitDeclaration(name, arguments.Number("Position") ?? 0, arguments.Text("Segments") ?? ""),
            "BarAttribute" => new BarDeclaration(name, rows, coms, arguments.Text("Leds")),
            "LedAttribute" => new LedDeclaration(name, arguments.Number("Row") ?? 0, arguments.Number("Com") ?? 0),
            _ => null,
        };
        return wiring is null ? null : wiring with { Attribute = arguments.Index, Chip = arguments.Number("Chip") };
    }

    private static LedColor ReadColor(AttributeArguments arguments, PanelProblems problems)
    {
        var color = (LedColor?)arguments.Enum("Color") ?? LedColor.On;
        if (color is not (LedColor.On or LedColor.Red or LedColor.Green))
        {
            problems.Add(
                PanelRules.UnknownEnumValue,
                arguments.Index,
                "Color",
                "A block's LEDs are Ink.Red, Ink.Green or Ink.On. For yellow, lay a red block and a green one on the same pixels.");
        }

        return color;
    }

    private PanelDeclaration ReadPanel(INamedTypeSymbol type)
    {
        var problems = new PanelProblems();
        var tiles = new List<TileDeclaration>();
        var wirings = new List<WiringDeclaration>();
        ImmutableArray<AttributeData> attributes = type.GetAttributes();
        int panelIndex = attributes.IndexOf(LayoutAttributes.Find(type, LayoutAttributes.Panel)!);
        var panel = new AttributeArguments(attributes[panelIndex], panelIndex, problems);
        var clocking = (Clocking?)panel.Enum("Clocking");

        for (int index = 0; index < attributes.Length; index++)
        {
            if (!LayoutAttributes.IsPart(attributes[index]))
            {
                continue;
            }

            INamedTypeSymbol attributeClass = attributes[index].AttributeClass!;
            var arguments = new AttributeArguments(attributes[index], index, problems);
            if (ReadWiring(attributeClass.Name, arguments, problems) is WiringDeclaration wiring)
            {
                wirings.Add(wiring);
            }
            else if (ReadTile(attributeClass, arguments, problems) is TileDeclaration tile)
            {
                tiles.Add(tile);
            }
        }

        if (_scope.IsInProject(type))
        {
            PanelClassReader.CheckClass(type, _scope, problems);
        }

        return new PanelDeclaration
        {
            FullName = TypeDeclaration.FullNameOf(type),
            Name = type.Name,
            Attribute = panelIndex,
            Width = panel.Number("Width") ?? 0,
            Height = panel.Number("Height") ?? 0,
            Clocking = clocking,
            Tiles = [.. tiles],
            Wirings = [.. wirings],
            IsInProject = _scope.IsInProject(type),
            IsReadable = !problems.HasFailed,
            Problems = [.. problems.Found],
        };
    }

    private TileDeclaration? ReadTile(INamedTypeSymbol attributeClass, AttributeArguments arguments, PanelProblems problems)
    {
        ITypeSymbol target = attributeClass.TypeArguments[0].OriginalDefinition;
        bool isPlaced = attributeClass.Name == "TileAttribute";
        bool isPanel = LayoutAttributes.Find(target, LayoutAttributes.Panel) is not null;
        if (isPanel && isPlaced && target is INamedTypeSymbol inner)
        {
            if (_seen.Add(inner))
            {
                _panels.Add(inner);
            }
        }
        else if (!TryAddChip(attributeClass.TypeArguments[0], problems))
        {
            string message = isPanel
                ? $"[Uses] takes a chip, and {target.Name} is a panel. Place it with [Tile<{target.Name}>(x, y)]."
                : _scope.ExplainUnknownType(target);
            problems.Add(PanelRules.NotTileable, arguments.Index, PanelPlace.TypeArgument, message);
            return null;
        }

        return new TileDeclaration
        {
            Attribute = arguments.Index,
            Target = TypeDeclaration.FullNameOf(isPanel ? target : attributeClass.TypeArguments[0]),
            TargetName = target.Name,
            IsPanel = isPanel,
            IsPlaced = isPlaced,
            X = arguments.Number("X") ?? 0,
            Y = arguments.Number("Y") ?? 0,
            Orientation = arguments.Orientation(),
            Across = arguments.Number("Across") ?? 1,
            Down = arguments.Number("Down") ?? 1,
            GapX = arguments.Number("GapX") ?? 0,
            GapY = arguments.Number("GapY") ?? 0,
            Order = (TileOrder?)arguments.Enum("Order") ?? TileOrder.Rows,
            Reverse = arguments.Flag("Reverse"),
            Prefix = arguments.Text("Name"),
            Coms = arguments.Number("Coms"),
            Drive = arguments.Enum("Drive") is int drive ? (drive == 0 ? Role.NMos : Role.PMos) : null,
            Setup = arguments.Text("Setup"),
            FirstChip = arguments.Number("FirstChip"),
        };
    }

    private bool TryAddChip(ITypeSymbol type, PanelProblems problems)
    {
        if (!_scope.IsChip(type.OriginalDefinition, out string? definition))
        {
            return false;
        }

        string fullName = TypeDeclaration.FullNameOf(type);
        if (definition is null)
        {
            problems.FailQuietly();
        }
        else if (!_chips.Any(chip => chip.FullName == fullName))
        {
            _chips.Add(new ChipReference(fullName, definition, _scope.IsAccessible(type, _root)));
        }

        return true;
    }
}
