using System.Collections;
using System.Reflection;
using ChipSdk.Simulation;

namespace ChipSdk.Generator.Tests.Panels.RandomLayouts;

/// <summary>Holds the code for random nested panels to a loop over the LEDs of their plain model.</summary>
public sealed class RandomLayoutTests
{
    private static readonly LayoutMaker s_maker = MakePanels(seed: 1632);
    private static readonly GeneratorRun s_run = PanelProject.Build(s_maker.Source);
    private static readonly Lazy<Assembly> s_project = new(() => s_run.Load());

    private readonly Random _random = new(1635);

    [Fact]
    public void PackMovesEachPixelToItsBitAndTouchesNoOther()
    {
        foreach (Layout panel in s_maker.Panels)
        {
            byte[] frame = RandomFrame(panel);
            byte[] ram = RandomRam(panel);
            var expected = new BitArray(ram);
            foreach ((Led led, int ramBit) in RamBitsOf(panel))
            {
                expected[ramBit] = IsSet(frame, FrameBitOf(panel, led, plane: led.Color == Ink.Green && frame.Length > PlaneBytes(panel) ? 1 : 0));
            }

            MethodOf(panel, "Pack")(frame, ram);

            AssertSame(panel, expected, ram);
        }
    }

    [Fact]
    public void UnpackShowsEachBitAtItsPixelAndClearsTheRest()
    {
        foreach (Layout panel in s_maker.Panels)
        {
            byte[] frame = RandomFrame(panel);
            byte[] ram = RandomRam(panel);
            var expected = new BitArray(8 * frame.Length);
            HashSet<(int X, int Y)> twoColor = TwoColorPixels(panel);
            foreach ((Led led, int ramBit) in RamBitsOf(panel))
            {
                bool isAlone = !twoColor.Contains((led.X, led.Y));
                for (int plane = 0; plane < frame.Length / PlaneBytes(panel); plane++)
                {
                    if (isAlone || plane == (led.Color == Ink.Green ? 1 : 0))
                    {
                        expected[FrameBitOf(panel, led, plane)] = IsSet(ram, ramBit);
                    }
                }
            }

            MethodOf(panel, "Unpack")(ram, frame);

            AssertSame(panel, expected, frame);
        }
    }

    [Fact]
    public void WhatIsDrawnReachesTheRightWordOfTheRightChip()
    {
        foreach (Layout panel in s_maker.Panels.Where((_, index) => index % 4 == 0))
        {
            using Simulator<IPanel> sim = Simulator.Start(s_project.Value.DescriptionOf(panel.Name));
            byte[][] expected = [.. panel.Chips.Select(chip => new byte[chip.Words])];
            foreach (Led[] pixel in panel.Leds.GroupBy(led => (led.X, led.Y)).Select(leds => leds.ToArray()))
            {
                var ink = (Ink)_random.Next(5);
                sim.Panel.Frame[pixel[0].X, pixel[0].Y] = ink;
                foreach (Led led in pixel.Where(led => ink != Ink.Off && (pixel.Length == 1 || ink is Ink.On or Ink.Yellow || ink == led.Color)))
                {
                    (int address, int bit) = panel.Chips[led.Chip].Map(led.Row, led.Com);
                    expected[led.Chip][address] |= (byte)(1 << bit);
                }
            }

            sim.Panel.Flush();

            Assert.Equal(expected, sim.Chips.Select(chip => chip.GetRam()));
        }
    }

    [Fact]
    public void ThePanelsReachEveryRoutineOfPackingInBothDirections()
    {
        string[] lines = s_run.GeneratedText.Split('\n');
        foreach (MethodInfo routine in typeof(Packing).GetMethods(BindingFlags.Public | BindingFlags.Static))
        {
            string[] calls = [.. lines.Where(line => line.Contains($"Packing.{routine.Name}(", StringComparison.Ordinal))];
            Assert.True(calls.Length >= 10, $"{routine.Name} is called {calls.Length} times.");
            if (routine.GetParameters().Any(parameter => parameter.Name == "step"))
            {
                Assert.Contains(calls, call => call.Contains("step: -", StringComparison.Ordinal));
                Assert.Contains(calls, call => !call.Contains("step: -", StringComparison.Ordinal));
            }
        }
    }

    private static LayoutMaker MakePanels(int seed)
    {
        var maker = new LayoutMaker(seed);
        for (int round = 0; round < 12; round++)
        {
            maker.AddPanel(DatasheetChip.Serial, depth: round % 4, mostChips: 12);
            maker.AddPanel(DatasheetChip.I2c, depth: round % 3, mostChips: 8);
        }

        return maker;
    }

    private static Action<ReadOnlySpan<byte>, Span<byte>> MethodOf(Layout panel, string name) =>
        s_project.Value.GetType(panel.Name)!.GetMethod(name)!.CreateDelegate<Action<ReadOnlySpan<byte>, Span<byte>>>();

    private static HashSet<(int X, int Y)> TwoColorPixels(Layout panel) =>
        [.. panel.Leds.CountBy(led => (led.X, led.Y)).Where(pixel => pixel.Value == 2).Select(pixel => pixel.Key)];

    private static int PlaneBytes(Layout panel) => panel.Width * ((panel.Height + 7) / 8);

    private static int FrameBitOf(Layout panel, Led led, int plane) => (8 * ((plane * PlaneBytes(panel)) + (led.Y / 8 * panel.Width) + led.X)) + (led.Y % 8);

    private static IEnumerable<(Led Led, int RamBit)> RamBitsOf(Layout panel) =>
        panel.Leds.Select(led => (led, (8 * panel.Chips.Take(led.Chip).Sum(chip => chip.RamBytes)) + panel.Chips[led.Chip].RamBitOf(led)));

    private static bool IsSet(byte[] bytes, int bit) => (bytes[bit / 8] & (1 << (bit % 8))) != 0;

    private static void AssertSame(Layout panel, BitArray expected, byte[] actual) =>
        Assert.False(expected.Xor(new BitArray(actual)).HasAnySet(), $"{panel.Name} differs from its model. The panels are:\n{s_maker.Source}");

    private byte[] RandomFrame(Layout panel) => RandomBytes(PlaneBytes(panel) * (TwoColorPixels(panel).Count > 0 ? 2 : 1));

    private byte[] RandomRam(Layout panel) => RandomBytes(panel.Chips.Sum(chip => chip.RamBytes));

    private byte[] RandomBytes(int count)
    {
        byte[] bytes = new byte[count];
        _random.NextBytes(bytes);
        return bytes;
    }
}
