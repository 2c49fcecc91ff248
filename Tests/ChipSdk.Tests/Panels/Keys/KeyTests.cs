using ChipSdk.Boards;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Panels.Keys;

public sealed class KeyTests : KeyBench
{
    [Fact]
    public void AHeldKeyIsPressedThenLongThenRepeatsUntilItIsReleased()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);

        sim.HoldKey("Key5");
        PollFor(keys, 840);
        Assert.True(sim.Panel.Key5 is { IsDown: true, IsLongPress: true });
        sim.ReleaseKey("Key5");
        PollFor(keys, 200);

        Assert.Equal(["0 Key5 pressed", "600 Key5 long", "600 Key5 repeat", "700 Key5 repeat", "800 Key5 repeat", "860 Key5 released"], Events);
        Assert.Empty(sim.Findings);
    }

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.Spi)]
    public void ABouncingContactOnAVfdIsOnePress(Wiring wiring)
    {
        using Simulator<RadioWithKey> sim = Simulator.Start<RadioWithKey>(new SimulatorOptions { Wiring = wiring });
        PanelKeypad keys = Watch(sim.Panel.Keys);

        foreach (char contact in "#.#.####.#....#")
        {
            (contact == '#' ? (Action<string>)sim.HoldKey : sim.ReleaseKey)("Play");
            PollFor(keys, 10, every: 10);
        }

        sim.Panel.Digits.Show(7);
        sim.Panel.Flush();
        Assert.Equal(["0 Play pressed", "130 Play released", "140 Play pressed"], Events);
        Assert.Equal("7", sim.Picture.GetText("Digits"));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void ATapBetweenTwoPollsIsNotLostAndALatePollDropsRepeats()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);

        sim.PressKey("Key0");
        sim.HoldKey("Key1");
        PollFor(keys, 3000, every: 1000);

        Assert.Equal(["0 Key0 pressed", "0 Key1 pressed", "1000 Key0 released", "1000 Key1 long", "1000 Key1 repeat", "2000 Key1 repeat"], Events);
    }

    [Fact]
    public void RepeatsThatAStallMissedDoNotFollowInABurst()
    {
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);

        sim.HoldKey("Key1");
        PollFor(keys, 2000, every: 1000);
        PollFor(keys, 120);

        Assert.Equal(["0 Key1 pressed", "1000 Key1 long", "1000 Key1 repeat", "2000 Key1 repeat", "2100 Key1 repeat"], Events);
    }

    [Fact]
    public void APollAllocatesNothing()
    {
        using var device = new Fakes.FakeI2c(0x70);
        using var trellis = new AdafruitTrellis(device);

        AllocationTests.AssertAllocatesNothing(trellis.Keys.Poll);
    }

    [Fact]
    public void EachTrellisKeyAndLedIsWhereAdafruitsTablesHaveIt()
    {
        // Each LED as 16 × COM + ROW, and each key as 8 × its byte of the key RAM + its bit.
        int[] leds = [58, 55, 53, 52, 40, 41, 35, 36, 22, 27, 17, 16, 14, 13, 12, 2];
        int[] keyBits = [7, 4, 2, 18, 5, 6, 0, 1, 3, 8, 24, 17, 11, 10, 9, 25];
        using Simulator<AdafruitTrellis> sim = Simulator.Start<AdafruitTrellis>();
        PanelKeypad keys = Watch(sim.Panel.Keys);
        for (int n = 0; n < 16; n++)
        {
            sim.Panel.Frame.Clear();
            sim.Panel.Frame[n % 4, n / 4] = Ink.On;
            sim.Panel.Flush();
            sim.Chips[0].SetRegister("Keys", WithBit(keyBits[n], bytes: 6));
            PollFor(keys, 50, every: 50);

            Assert.Equal(WithBit(leds[n], bytes: 16), sim.Chips[0].GetRam());
            Assert.Equal([($"Key{n}", n)], keys.Where(key => key.IsDown).Select(key => (key.Name, key.Index)));
        }

        Assert.Contains(AdafruitTrellis.Description.Chips[0].FixedSettings, code => code.Bits == 0xA1);
    }

    private static byte[] WithBit(int bit, int bytes) =>
        [.. Enumerable.Range(0, bytes).Select(index => (byte)(index == bit / 8 ? 1 << (bit % 8) : 0))];
}
