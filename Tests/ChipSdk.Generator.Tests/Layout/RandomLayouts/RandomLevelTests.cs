using System.Collections;
using System.Reflection;
using ChipSdk.Simulation;

namespace ChipSdk.Generator.Tests.Layout.RandomLayouts;

/// <summary>Holds random nested panels in grey and in colour to their plain model. Their chips and their wired boards are in a library.</summary>
public sealed class RandomLevelTests
{
    private const int Seed = 1635;

    private static readonly LayoutMaker s_maker = MakePanels();
    private static readonly ILookup<bool, string> s_isWiredBoard = s_maker.Source.Split('\n').ToLookup(source => source.Contains("Uses<", StringComparison.Ordinal));
    private static readonly GeneratorRun s_library = PanelProject.Build($"using Demo;\n{string.Concat(s_isWiredBoard[true])}", DatasheetChip.Definitions);
    private static readonly GeneratorRun s_program = PanelProject.Build($"using Demo;\n{string.Concat(s_isWiredBoard[false])}", [s_library.ToReference()]);
    private static readonly Lazy<Assembly> s_project = new(() => s_program.Load(s_library));

    private readonly Random _random = new(Seed);

    private static IEnumerable<Layout> Panels =>
        s_maker.Panels.Where(panel => FormatOf(panel) is not null && s_project.Value.GetType(panel.Name) is not null);

    [Fact]
    public void PackGivesEachLedTheTopBitsOfItsChannelAndTouchesNoOtherBit()
    {
        foreach (Layout panel in Panels)
        {
            byte[] frame = RandomBytes(panel.Width * panel.Height * PixelBytes(panel));
            byte[] ram = RandomBytes(panel.Chips.Sum(chip => chip.RamBytes));
            byte[] expected = Packed(panel, frame, ram);

            s_project.Value.MoverOf(panel.Name, "Pack")(frame, ram);

            AssertSame(panel, expected, ram);
        }
    }

    [Fact]
    public void UnpackRepeatsEachLevelsBitsAndClearsTheRest()
    {
        foreach (Layout panel in Panels)
        {
            int pixelBytes = PixelBytes(panel);
            byte[] frame = RandomBytes(panel.Width * panel.Height * pixelBytes);
            byte[] ram = RandomBytes(panel.Chips.Sum(chip => chip.RamBytes));
            byte[] expected = new byte[frame.Length];
            foreach ((Led led, int ramBit) in panel.RamBits())
            {
                int bits = panel.Chips[led.Chip].PixelBits;
                string level = Convert.ToString((ram[ramBit / 8] >> (ramBit % 8)) % (1 << bits), 2).PadLeft(bits, '0');
                expected.AsSpan(BytesOf(led, panel.Width, pixelBytes)).Fill(Convert.ToByte(string.Concat(Enumerable.Repeat(level, 8))[..8], 2));
            }

            s_project.Value.MoverOf(panel.Name, "Unpack")(ram, frame);

            AssertSame(panel, expected, frame);
        }
    }

    [Fact]
    public void WhatIsDrawnReachesTheRightWordOfTheRightChip()
    {
        foreach (Layout panel in Panels.Where((_, index) => index % 3 == 0))
        {
            using Simulator<IPanel> sim = Simulator.Start(s_project.Value.DescriptionOf(panel.Name), new SimulatorOptions { Wiring = Wiring.Spi });
            Assert.Equal(FormatOf(panel), sim.Panel.Frame.Format);
            _random.NextBytes(sim.Panel.Frame.Bytes);

            sim.Panel.Flush();

            byte[] expected = Packed(panel, sim.Panel.Frame.Bytes.ToArray(), new byte[panel.Chips.Sum(chip => chip.RamBytes)]);
            AssertSame(panel, expected, [.. sim.Chips.SelectMany(BytesIn)]);
        }
    }

    [Fact]
    public void ThePanelsReachEveryDepthFormatAndRoutine()
    {
        Assert.Equal(Enumerable.Range(1, 8), Panels.SelectMany(panel => panel.Chips).Select(chip => chip.PixelBits).Distinct().Order());
        Assert.InRange(Panels.Count(panel => FormatOf(panel) == FrameFormat.Gray), 5, 100);
        Assert.InRange(Panels.Count(panel => FormatOf(panel) == FrameFormat.Rgb), 5, 100);
        Assert.InRange(s_program.GeneratedText.Split("LevelPacking.Gather(").Length, 100, 100_000);
        Assert.InRange(s_program.GeneratedText.Split("LevelPacking.Block(").Length, 100, 100_000);
    }

    private static LayoutMaker MakePanels()
    {
        var maker = new LayoutMaker(Seed, [LedChannel.Red, LedChannel.Green, LedChannel.Blue]);
        for (int round = 0; round < 18; round++)
        {
            maker.AddPanel(DatasheetChip.WithLevels, depth: round % 3, mostChips: 3);
        }

        return maker;
    }

    /// <summary>Null for a panel whose frame has planes of bits.</summary>
    private static FrameFormat? FormatOf(Layout panel)
    {
        Led[] sharing = [.. panel.Leds.GroupBy(led => (led.X, led.Y)).Where(pixel => pixel.Count() > 1).SelectMany(pixel => pixel)];
        if (panel.Chips.Any(chip => chip.PixelBits > 1))
        {
            return sharing.Length == 0 ? FrameFormat.Gray : FrameFormat.Rgb;
        }

        return sharing.Any(led => led.Channel == LedChannel.Blue) ? FrameFormat.Rgb : null;
    }

    private static int PixelBytes(Layout panel) => FormatOf(panel) == FrameFormat.Rgb ? 3 : 1;

    private static Range BytesOf(Led led, int width, int pixelBytes)
    {
        int pixel = ((led.Y * width) + led.X) * pixelBytes;
        int channel = Array.IndexOf([LedChannel.Red, LedChannel.Green, LedChannel.Blue], led.Channel);
        return pixelBytes == 1 || channel < 0 ? pixel..(pixel + pixelBytes) : (pixel + channel)..(pixel + channel + 1);
    }

    private static byte[] Packed(Layout panel, byte[] frame, byte[] ramBefore)
    {
        int pixelBytes = PixelBytes(panel);
        var image = new BitArray(ramBefore);
        foreach ((Led led, int ramBit) in panel.RamBits())
        {
            int bits = panel.Chips[led.Chip].PixelBits;
            byte value = frame[BytesOf(led, panel.Width, pixelBytes)].Max();
            for (int bit = 0; bit < bits; bit++)
            {
                image[ramBit + bit] = (value & (1 << (8 - bits + bit))) != 0;
            }
        }

        byte[] ram = new byte[ramBefore.Length];
        image.CopyTo(ram, 0);
        return ram;
    }

    private static IEnumerable<byte> BytesIn(VirtualChip chip) =>
        chip.Description.WordBits == 8
            ? chip.GetRam().Select((word, address) => chip.Mode.HasAddress(address) ? word : (byte)0)
            : chip.GetRam().Chunk(2).Select(words => (byte)(words[0] | (words[1] << 4)));

    private static void AssertSame(Layout panel, byte[] expected, byte[] actual) =>
        Assert.True(expected.SequenceEqual(actual), $"{panel.Name} differs from its model. The panels are:\n{s_maker.Source}");

    private byte[] RandomBytes(int count)
    {
        byte[] bytes = new byte[count];
        _random.NextBytes(bytes);
        return bytes;
    }
}
