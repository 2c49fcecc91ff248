using System.Collections.Immutable;
using ChipSdk.Generator.Reading.Glass;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>Reads the attributes of one panel. They survive compilation, so a board from a package is read just as one from source is.</summary>
internal sealed class DeclarationReader(INamedTypeSymbol panel, PanelScope scope)
{
    private readonly PanelProblems _problems = new();
    private readonly List<TileDeclaration> _tiles = [];
    private readonly List<WiringDeclaration> _wirings = [];
    private readonly List<INamedTypeSymbol> _innerPanels = [];
    private readonly List<INamedTypeSymbol> _chips = [];
    private readonly Dictionary<ITypeSymbol, string?> _namesInCode = new(SymbolEqualityComparer.Default);

    public DeclaredPanel Read()
    {
        ImmutableArray<AttributeData> attributes = panel.GetAttributes();
        int panelIndex = attributes.IndexOf(SdkAttributes.Find(panel, SdkAttributes.Panel)!);
        var arguments = new AttributeArguments(attributes[panelIndex], panelIndex, _problems);
        var clocking = (Clocking?)arguments.Enum("Clocking");
        for (int index = 0; index < attributes.Length; index++)
        {
            if (SdkAttributes.IsLayoutPart(attributes[index]))
            {
                ReadPart(attributes[index], index);
            }
        }

        if (scope.IsInProject(panel))
        {
            PanelClassReader.CheckClass(panel, scope, _problems);
        }

        var declaration = new PanelDeclaration
        {
            Id = TypeNames.IdOf(panel),
            Name = panel.Name,
            Attribute = panelIndex,
            Width = arguments.Number("Width") ?? 0,
            Height = arguments.Number("Height") ?? 0,
            Clocking = clocking,
            Tiles = [.. _tiles],
            Wirings = [.. _wirings],
            IsInProject = scope.IsInProject(panel),
            IsReadable = !_problems.HasFailed,
            Problems = [.. _problems.Found],
        };
        return new DeclaredPanel(declaration, _innerPanels, _chips);
    }

    private void ReadPart(AttributeData attribute, int index)
    {
        INamedTypeSymbol attributeClass = attribute.AttributeClass!;
        var arguments = new AttributeArguments(attribute, index, _problems);
        if (attributeClass.TypeArguments is [ITypeSymbol target])
        {
            ReadTile(target, isPlaced: attributeClass.Name == "TileAttribute", arguments);
        }
        else
        {
            _wirings.Add(ReadWiring(attribute, arguments) with { Attribute = index, Chip = arguments.Number("Chip") });
        }
    }

    private WiringDeclaration ReadWiring(AttributeData attribute, AttributeArguments arguments)
    {
        string name = arguments.Text("Name") ?? "";
        string? rows = arguments.Text("Rows");
        string? coms = arguments.Text("Coms");
        string? leds = arguments.Text("Leds");
        return attribute.AttributeClass!.Name switch
        {
            "BlockAttribute" => new BlockDeclaration(
                arguments.Number("X") ?? 0, arguments.Number("Y") ?? 0, rows, coms, leds, arguments.Orientation(), ReadChannel(arguments)),
            "DigitsAttribute" => new DigitsDeclaration(name, rows, coms, arguments.Number("FirstDigit")),
            "DigitAttribute" => new DigitDeclaration(name, arguments.Number("Position") ?? 0, arguments.Text("Segments") ?? ""),
            "BarAttribute" => new BarDeclaration(name, rows, coms, leds, ReadColor(arguments)),
            "PanelKeyAttribute" => new KeyDeclaration(name, arguments.Number("Line") ?? 0, arguments.Number("Key") ?? 0),
            "GlassAttribute" => ReadGlass(arguments),
            _ => new LedDeclaration(name, arguments.Number("Row") ?? 0, arguments.Number("Com") ?? 0, arguments.Text("Text")),
        };
    }

    private GlassDeclaration ReadGlass(AttributeArguments arguments)
    {
        string file = arguments.Text("Table") ?? "";
        GlassTable? table = scope.IsInProject(panel)
            ? GlassFinder.InProject(file, arguments.Syntax!.SyntaxTree.FilePath, scope.GlassFiles, arguments.Index, _problems)
            : GlassFinder.InLibrary(file, panel, arguments.Index, _problems);
        return new GlassDeclaration(
            file, table, arguments.Text("Digits"), arguments.Text("Bars"), arguments.Text("Rename"),
            arguments.Text("Segs"), arguments.Text("Coms"), arguments.Text("Letters"));
    }

    private Ink ReadColor(AttributeArguments arguments)
    {
        var color = (Ink?)arguments.Enum("Color") ?? Ink.On;
        if (color is not (Ink.On or Ink.Red or Ink.Green))
        {
            const string Message = "Color must be Ink.Red, Ink.Green or Ink.On. "
                + "For yellow, lay a red block and a green one on the same pixels, or give a red bar and a green one the same name.";
            _problems.Add(PanelRules.UnknownEnumValue, arguments.Index, "Color", Message);
        }

        return color;
    }

    /// <summary><c>Color</c> is another way to say red or green.</summary>
    private LedChannel ReadChannel(AttributeArguments arguments)
    {
        Ink color = ReadColor(arguments);
        var channel = (LedChannel?)arguments.Enum("Channel");
        if (channel is not null && color != Ink.On)
        {
            _problems.Add(PanelRules.WouldBeIgnored, arguments.Index, "Color", "Color would be ignored: Channel says the same thing. Remove it.");
        }

        return channel ?? color switch
        {
            Ink.Red => LedChannel.Red,
            Ink.Green => LedChannel.Green,
            _ => LedChannel.None,
        };
    }

    private void ReadTile(ITypeSymbol target, bool isPlaced, AttributeArguments arguments)
    {
        if (!scope.IsInProject(target) && Libraries.IsFromAnotherRelease(target.ContainingAssembly))
        {
            _problems.FailQuietly();
            return;
        }

        bool isPanel = SdkAttributes.IsPanel(target);
        if (target is not INamedTypeSymbol { TypeKind: not TypeKind.Error } type || !(isPanel || scope.IsChip(type)))
        {
            _problems.Add(
                PanelRules.NotTileable, arguments.Index, PanelPlace.TypeArgument, UnknownTile.Explain(target, arguments.Syntax, scope));
            return;
        }

        if (isPanel && !isPlaced)
        {
            string message = $"[Uses] takes a chip, and {type.Name} is a panel. Place it with [Tile<{type.Name}>(x, y)].";
            _problems.Add(PanelRules.NotTileable, arguments.Index, PanelPlace.TypeArgument, message);
            return;
        }

        // A chip of this project reports its own mistakes.
        if (!isPanel && scope.IsInProject(type) && scope.ModelOf(type) is null)
        {
            _problems.FailQuietly();
        }

        // Spelling a class searches every reference, and a wall names the same one again and again.
        if (!_namesInCode.ContainsKey(type))
        {
            _namesInCode[type] = TypeNames.InCode(type, within: panel, scope);
            (isPanel ? _innerPanels : _chips).Add(isPanel ? type.OriginalDefinition : type);
        }

        _tiles.Add(new TileDeclaration
        {
            Attribute = arguments.Index,
            Target = TypeNames.IdOf(type),
            TargetName = type.Name,
            TargetClass = _namesInCode[type],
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
            Join = arguments.Flag("Join"),
            TurnDigits = arguments.Flag("TurnDigits"),
            Coms = arguments.Number("Coms"),
            PixelBits = arguments.Number("PixelBits"),
            Drive = arguments.Enum("Drive") switch { null => null, 0 => Role.NMos, _ => Role.PMos },
            Setup = arguments.Text("Setup"),
            FirstChip = arguments.Number("FirstChip"),
        });
    }
}
