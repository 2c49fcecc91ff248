using ChipSdk.Generator.Checking.Panels;

namespace ChipSdk.Generator.Layout;

/// <summary>The attribute that put something on a panel, and what a message calls that thing.</summary>
internal sealed record Owner(int Attribute, string Title);

/// <summary>Collects what a panel shows, and lets nothing take a pixel, a RAM bit or a name that is taken.</summary>
internal sealed class PanelCanvas(PanelDeclaration panel, IReadOnlyList<ChipSlot> chips, PanelProblems problems)
{
    private readonly List<(BlockModel Block, Owner Owner)> _blocks = [];
    private readonly List<IndicatorModel> _indicators = [];
    private readonly Dictionary<string, Owner> _names = [];
    private readonly Owner?[]?[] _bitOwners = new Owner?[]?[chips.Count];
    private readonly PixelCover _cover = new(panel.Width, panel.Height);
    private (long Width, long Height) _neededSize;

    public bool HasMatrix => panel.Width > 0;

    /// <summary>Whether a rectangle lies inside the panel. If not, says how large the panel would have to be.</summary>
    public bool Fits(Owner owner, long x, long y, long width, long height, string firstAdvice = "")
    {
        if (x >= 0 && y >= 0 && x + width <= panel.Width && y + height <= panel.Height)
        {
            _neededSize = (Math.Max(_neededSize.Width, x + width), Math.Max(_neededSize.Height, y + height));
            return true;
        }

        (long right, long bottom) = (Math.Max(panel.Width, x + width), Math.Max(panel.Height, y + height));
        string resize = HasMatrix ? "Move it, or make the panel" : "For a matrix, make the panel";
        string fix = x < 0 || y < 0 ? "Positions start at (0, 0)." : $"{resize} [Panel({right}, {bottom})].";
        string fault = HasMatrix ? $"and reaches outside the {panel.Width} × {panel.Height} panel" : "but the panel has no size";
        bool isSizeTheCure = x >= 0 && y >= 0 && firstAdvice.Length == 0 && Math.Max(right, bottom) <= SizesAreWithinLimits.MostPixels;
        string message = $"{CSharpText.Capitalised(owner.Title)} is {width} × {height}, {fault}. {firstAdvice}{fix}";
        string? size = isSizeTheCure ? $"{right}, {bottom}" : null;
        problems.Add(PanelRules.OutsidePanel, owner.Attribute, null, new Explanation(message) { Size = size });
        return false;
    }

    public bool TryAdd(BlockModel block, Owner owner)
    {
        _blocks.Add((block, owner));
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                if (!TryTakePixel(x, y, block.Channel, owner) || !TryTake(new RamBit(block.First.Chip, block.BitAt(x, y)), owner))
                {
                    return false;
                }
            }
        }

        return true;
    }

    public bool TryTake(RamBit bit, Owner owner)
    {
        ChipSlot slot = chips[bit.Chip];
        Owner?[] owners = _bitOwners[bit.Chip] ??= new Owner?[slot.Mode.Words * slot.Chip.WordBits];
        if (owners[bit.Bit] is not Owner earlier)
        {
            owners[bit.Bit] = owner;
            return true;
        }

        string users = earlier == owner ? $"used twice by {owner.Title}" : $"used by both {earlier.Title} and {owner.Title}";
        DisplayTechnology display = slot.Chip.Display;
        string message = $"{bit.PinsIn(slot.Mode, display)} of chip {bit.Chip} is {users}. "
            + $"Give each {display.LampName()} a {display.RowName()} and COM of its own.";
        problems.Add(PanelRules.BitUsedTwice, owner.Attribute, null, message);
        return false;
    }

    /// <summary>Adds an indicator whose bits have been taken.</summary>
    public void Add(IndicatorModel indicator, Owner owner, string fixForClash)
    {
        if (_names.TryGetValue(indicator.Name, out Owner earlier))
        {
            string message = $"The name {indicator.Name} is already taken by {earlier.Title}. {fixForClash}";
            problems.Add(PanelRules.NameClash, owner.Attribute, "Name", message);
            return;
        }

        _names[indicator.Name] = owner;
        _indicators.Add(indicator);
    }

    public FlatPanel Finish()
    {
        MatrixIsMostlyUsed.Check(panel, DisplayWords.SharedBy(chips), _cover.Count, _neededSize, problems);
        BlockModel[] blocks = [.. _blocks.Select(placed => placed.Block)];
        return new FlatPanel(panel.Width, panel.Height, chips, blocks, _indicators, _cover.Format(hasLevels: blocks.Any(block => block.Bits > 1)));
    }

    private bool TryTakePixel(int x, int y, LedChannel channel, Owner owner)
    {
        if (_cover.TryTake(x, y, channel))
        {
            return true;
        }

        Owner earlier = _blocks.First(placed => Covers(placed.Block, x, y) && !PixelCover.CanShare(placed.Block.Channel, channel)).Owner;
        string message = $"{CSharpText.Capitalised(owner.Title)} overlaps {earlier.Title}, from pixel ({x}, {y}) on. Move one of them.";
        problems.Add(PanelRules.Overlap, owner.Attribute, null, message);
        return false;
    }

    private static bool Covers(BlockModel block, int x, int y) =>
        x >= block.X && x < block.X + block.Width && y >= block.Y && y < block.Y + block.Height;
}
