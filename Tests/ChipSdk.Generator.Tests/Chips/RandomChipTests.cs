using System.Reflection;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Chips;

/// <summary>Random valid definitions compile, send the bits that they describe, and agree with their virtual chips.</summary>
public class RandomChipTests
{
    private const int Count = 48;

    private static readonly RandomChip[] s_chips = [.. Enumerable.Range(0, Count).Select(seed => new RandomChip(seed))];

    private static readonly Assembly s_built = GeneratorRun.Of(
        s_chips.Select(chip => $"using ChipSdk; namespace Demo; [Panel({chip.Rows}, {chip.Coms}), Tile<{chip.Name}>(0, 0)] partial class {chip.Name}Panel;"),
        Definitions.Files([.. s_chips.Select(chip => chip.Text)])).AssertClean().Load();

    [Fact]
    public void CommandsAndWritesHaveTheDefinitionsBits() => ForEachChip((chip, random) =>
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        using var device = new RecordingI2c(0x20);
        var subject = new ChipObject(TypeOf(chip.Name), chip.IsI2c ? device : bus);
        var expected = new List<string>();
        foreach (RandomCommand command in chip.Commands)
        {
            subject.Send(command.Call);
            expected.Add(chip.CommandId + command.Bits);
        }

        if (chip.Words >= 2)
        {
            int address = 2 * random.Next(chip.Words / 2);
            byte[] words = RandomWords(chip, random, 2);
            subject.Write(address, words);
            expected.Add(chip.BitsOfWrite(address, words));
        }

        Assert.Equal(expected, chip.IsI2c ? device.Transfers.Select(BitsOfHex) : pins.Frames);
    });

    [Fact]
    public void TheVirtualChipHearsEachCommandAndKeepsEachWord() => ForEachChip((chip, random) =>
    {
        using var hardware = new VirtualHardware([Describe<ChipDescription>(chip.Name)]);
        var subject = new ChipObject(TypeOf(chip.Name), chip.IsI2c ? hardware.I2cDevices[0] : hardware.Bus);
        subject.Send([.. chip.Commands.Select(command => command.Call)]);
        Assert.Equal(chip.Commands.Select(command => command.Call), hardware.Log.Select(entry => entry.Text));

        byte[] ram = hardware.Chips[0].GetRam();
        for (int round = 0; round < 5; round++)
        {
            int address = random.Next(chip.Words);
            byte[] words = RandomWords(chip, random, random.Next(1, chip.Words - address + 1));
            words.CopyTo(ram, address);
            subject.Write(address, words);
            Assert.Equal(ram, hardware.Chips[0].GetRam());
            Assert.Equal(ram[address..], subject.Read(address, chip.Words - address));
        }
    });

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.Spi)]
    public void APanelPutsEachPixelOnItsBit(Wiring wiring) => ForEachChip((chip, random) =>
    {
        using Simulator<IPanel> sim = Simulator.Start(Describe<PanelDescription>(chip.Name + "Panel"), new SimulatorOptions { Wiring = wiring });
        byte[] ram = new byte[chip.Words];
        for (int round = 0; round < 12; round++)
        {
            (int x, int y) = (random.Next(chip.Rows), random.Next(chip.Coms));
            (int address, int bit) = chip.Locate(x, y);
            ram[address] |= (byte)(1 << bit);
            sim.Panel.Frame[x, y] = Ink.On;
            sim.Panel.Flush();
            Assert.Equal(ram, sim.Chips[0].GetRam());
        }

        sim.Picture.AssertShows(sim.Panel.Frame.ToString());
        Assert.Empty(sim.Findings);
    });

    private static void ForEachChip(Action<RandomChip, Random> test) => Assert.All(Enumerable.Range(0, Count), seed => test(s_chips[seed], new Random(seed)));

    private static byte[] RandomWords(RandomChip chip, Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(1 << chip.WordBits))];

    private static string BitsOfHex(string hex) => string.Concat(hex.Split(' ').Select(value => RandomCommand.Binary(Convert.ToByte(value, 16), 8)));

    private static Type TypeOf(string name) => s_built.GetType($"Demo.{name}", throwOnError: true)!;

    private static T Describe<T>(string name) => (T)TypeOf(name).GetProperty("Description")!.GetValue(null)!;
}
