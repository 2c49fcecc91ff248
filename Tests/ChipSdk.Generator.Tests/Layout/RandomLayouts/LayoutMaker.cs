using System.Text;

namespace ChipSdk.Generator.Tests.Layout.RandomLayouts;

/// <summary>Makes up nested panels, each as source and as a plain model.</summary>
internal sealed class LayoutMaker(int seed, LedChannel[] channels)
{
    private readonly Random _random = new(seed);
    private readonly StringBuilder _source = new();
    private readonly List<Layout> _panels = [];

    public string Source => _source.ToString();

    /// <summary>Every panel so far, the inner ones too.</summary>
    public IReadOnlyList<Layout> Panels => _panels;

    /// <summary>Adds a panel of tiles and walls, side by side or one below the other, in any order on the bus.</summary>
    public Layout AddPanel(DatasheetChip[] kinds, int depth, int mostChips)
    {
        int count = _random.Next(1, Math.Min(3, mostChips) + 1);
        Wall[] walls = [.. Enumerable.Range(0, count).Select(_ => MakeWall(kinds, depth, mostChips / count))];
        Wall[] busOrder = [.. walls];
        bool isShuffled = OneIn(3);
        if (isShuffled)
        {
            _random.Shuffle(busOrder);
        }

        bool sideBySide = OneIn(2);
        var attributes = new List<string>();
        var leds = new List<Led>();
        (int width, int height) = (0, 0);
        foreach (Wall wall in walls)
        {
            int x = After(sideBySide ? width : 0);
            int y = After(sideBySide ? 0 : height);
            int firstChip = busOrder.TakeWhile(other => !ReferenceEquals(other, wall)).Sum(other => other.Layout.Chips.Count);

            // The first tile takes the places that the others leave.
            string place = isShuffled && attributes.Count > 0 ? $", FirstChip = {firstChip}" : "";
            attributes.Add($"Tile<{wall.Layout.Name}>({x}, {y}{wall.Arguments}{place})");
            leds.AddRange(wall.Layout.At(x, y, firstChip));
            (width, height) = (Math.Max(width, x + wall.Layout.Width), Math.Max(height, y + wall.Layout.Height));
        }

        return Declare(After(width), After(height), [.. busOrder.SelectMany(wall => wall.Layout.Chips)], leds, attributes);
    }

    private static List<(int Column, int Row)> PathThrough(int across, int down, TileOrder order)
    {
        if (order == TileOrder.Columns)
        {
            return [.. from column in Enumerable.Range(0, across) from row in Enumerable.Range(0, down) select (column, row)];
        }

        var path = new List<(int Column, int Row)>();
        for (int row = 0; row < down; row++)
        {
            IEnumerable<(int Column, int Row)> cells = Enumerable.Range(0, across).Select(column => (column, row));
            path.AddRange(order != TileOrder.Rows && row % 2 == 1 ? cells.Reverse() : cells);
        }

        return path;
    }

    private Wall MakeWall(DatasheetChip[] kinds, int depth, int mostChips)
    {
        int across = _random.Next(1, Math.Min(3, mostChips) + 1);
        int down = _random.Next(1, Math.Min(3, mostChips / across) + 1);
        (Layout tile, string arguments) = MakeContent(kinds, depth, mostChips / (across * down));
        tile = Orient(tile, ref arguments);

        int gapX = across > 1 ? After(0) : 0;
        int gapY = down > 1 ? After(0) : 0;
        TileOrder order = down > 1 ? Pick(Enum.GetValues<TileOrder>()) : TileOrder.Rows;
        List<(int Column, int Row)> path = PathThrough(across, down, order);
        arguments += $", Across = {across}, Down = {down}, GapX = {gapX}, GapY = {gapY}, Order = TileOrder.{order}";
        if (path.Count > 1 && OneIn(3))
        {
            path.Reverse();
            arguments += ", Reverse = true";
        }

        var chips = new List<DatasheetChip>();
        var leds = new List<Led>();
        foreach ((int column, int row) in path)
        {
            Layout copy = order == TileOrder.TurnedSnake && row % 2 == 1 ? tile.Turned(Rotation.Cw180) : tile;
            leds.AddRange(copy.At(column * (tile.Width + gapX), row * (tile.Height + gapY), chips.Count));
            chips.AddRange(tile.Chips);
        }

        return new Wall(new Layout(tile.Name, (across * (tile.Width + gapX)) - gapX, (down * (tile.Height + gapY)) - gapY, chips, leds), arguments);
    }

    private (Layout Content, string Arguments) MakeContent(DatasheetChip[] kinds, int depth, int mostChips)
    {
        if (depth > 0 && !OneIn(3))
        {
            return (AddPanel(kinds, depth - 1, mostChips), "");
        }

        DatasheetChip chip = Pick(kinds);
        return OneIn(2)
            ? (AddWiredBoard(chip), "")
            : (Layout.Upright(chip, [.. Enumerable.Range(0, chip.Rows)], [.. Enumerable.Range(0, chip.Coms)]), $", {chip.ModeArguments}");
    }

    /// <summary>Adds a board of a block for each channel on one chip: beside each other, or in colour and partly on the same pixels.</summary>
    private Layout AddWiredBoard(DatasheetChip chip)
    {
        bool hasColors = channels.Length > 2 ? !OneIn(4) : OneIn(3);
        int share = channels.Length == 2 && OneIn(2) ? 8 : _random.Next(1, (chip.Rows / channels.Length) + 1);
        List<string> attributes = [$"Uses<{chip.Name}>({chip.ModeArguments})"];
        var leds = new List<Led>();
        (int width, int height) = (0, 0);
        foreach ((int index, LedChannel color) in channels.Index())
        {
            int[] rows = SomePins(index * share, index == channels.Length - 1 ? chip.Rows : (index + 1) * share);
            int[] coms = SomePins(0, chip.Coms);
            LedChannel channel = hasColors ? color : LedChannel.None;
            string arguments = $", Rows = \"{string.Join(' ', rows)}\", Coms = \"{string.Join(',', coms)}\", Channel = LedChannel.{channel}";
            Layout block = Orient(Layout.Upright(chip, rows, coms, channel), ref arguments);
            (int x, int y) = (After(hasColors ? 0 : width), After(0));
            attributes.Add($"Block({x}, {y}{arguments})");
            leds.AddRange(block.At(x, y, firstChip: 0));
            (width, height) = (Math.Max(width, x + block.Width), Math.Max(height, y + block.Height));
        }

        return Declare(width, height, [chip], leds, attributes);
    }

    private int[] SomePins(int first, int end)
    {
        if (OneIn(3))
        {
            first = _random.Next(first, end);
            end = _random.Next(first, end) + 1;
        }

        int[] pins = [.. Enumerable.Range(first, end - first)];
        if (OneIn(3))
        {
            Array.Reverse(pins);
        }

        if (channels.Length > 2 && OneIn(4))
        {
            int step = _random.Next(2, 4);
            pins = [.. pins.Where((_, index) => index % step == 0)];
        }

        if (OneIn(5))
        {
            _random.Shuffle(pins.AsSpan(0, Math.Min(3, pins.Length)));
        }

        return pins;
    }

    private Layout Orient(Layout upright, ref string arguments)
    {
        if (OneIn(4))
        {
            return upright;
        }

        bool mirror = OneIn(2);
        Rotation rotation = Pick(Enum.GetValues<Rotation>());
        arguments += $", Rotation = Rotation.{rotation}{(mirror ? ", Mirror = true" : "")}";
        return (mirror ? upright.Mirrored() : upright).Turned(rotation);
    }

    private Layout Declare(int width, int height, DatasheetChip[] chips, List<Led> leds, List<string> attributes)
    {
        var panel = new Layout($"Panel{_panels.Count}", width, height, chips, leds);
        _panels.Add(panel);
        _source.Append(FormattableString.Invariant($"[Panel({width}, {height}), {string.Join(", ", attributes)}] public partial class {panel.Name};\n"));
        return panel;
    }

    /// <summary>A position from here on: mostly on the byte grid, where the fast paths are.</summary>
    private int After(int position) => OneIn(4) ? position + _random.Next(8) : (position + 7) / 8 * 8;

    private bool OneIn(int times) => _random.Next(times) == 0;

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];

    private sealed record Wall(Layout Layout, string Arguments);
}
