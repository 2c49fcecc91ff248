using System.Collections;
using System.Reflection;
using ChipSdk.Simulation;

namespace ChipSdk.Generator.Tests.Layout.RandomLayouts;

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
            foreach ((Led led, int ramBit) in panel.RamBits())
            {
                expected[ramBit] = IsSet(frame, FrameBitOf(panel, led, plane: led.Channel == LedChannel.Green && frame.Length > PlaneBytes(panel) ? 1 : 0));
            }

            s_project.Value.MoverOf(panel.Name, "Pack")(frame, ram);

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
            foreach ((Led led, int ramBit) in panel.RamBits())
            {
                bool isAlone = !twoColor.Contains((led.X, led.Y));
                for (int plane = 0; plane < frame.Length / PlaneBytes(panel); plane++)
                {
                    if (isAlone || plane == (led.Channel == LedChannel.Green ? 1 : 0))
                    {
                        expected[FrameBitOf(panel, led, plane)] = IsSet(ram, ramBit);
                    }
                }
            }

            s_project.Value.MoverOf(panel.Name, "Unpack")(ram, frame);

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
                foreach (Led led in pixel.Where(led => ink != Ink.Off && (pixel.Length == 1 || ink is Ink.On or Ink.Yellow || ink.ToString() == led.Channel.ToString())))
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
        var maker = new LayoutMaker(seed, [LedChannel.Red, LedChannel.Green]);
        for (int round = 0; round < 12; round++)
        {
            maker.AddPanel(DatasheetChip.Serial, depth: round % 4, mostChips: 12);
            maker.AddPanel(DatasheetChip.I2c, depth: round % 3, mostChips: 8);
        }

        for (int round = 0; round < 4; round++)
        {
            maker.AddPanel(DatasheetChip.ByteFramed, depth: round % 3, mostChips: 6);
        }

        return maker;
    }

    private static HashSet<(int X, int Y)> TwoColorPixels(Layout panel) =>
        [.. panel.Leds.CountBy(led => (led.X, led.Y)).Where(pixel => pixel.Value == 2).Select(pixel => pixel.Key)];

    private static int PlaneBytes(Layout panel) => panel.Width * ((panel.Height + 7) / 8);

    private static int FrameBitOf(Layout panel, Led led, int plane) => (8 * ((plane * PlaneBytes(panel)) + (led.Y / 8 * panel.Width) + led.X)) + (led.Y % 8);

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
