using System.Reflection;
using System.Text.RegularExpressions;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Generator.Tests.Emitting.Chips;

/// <summary>Random valid definitions compile, send the bits that they describe, and agree with their virtual chips.</summary>
public class RandomChipTests
{
    private const int Count = 48;

    private static readonly RandomChip[] s_chips = [.. Enumerable.Range(0, Count).Select(seed => new RandomChip(seed))];

    private static readonly Assembly s_built = GeneratorRun.Of(
        s_chips.Select(chip => $"using ChipSdk; namespace Demo; [Panel({chip.Ram.Rows}, {chip.Ram.Coms}), Tile<{chip.Name}>(0, 0)] partial class {chip.Name}Panel;"),
        Definitions.Files([.. s_chips.Select(chip => chip.Text)])).AssertClean().Load();

    [Theory]
    [InlineData("\"kind\":\"spi\".*\"bitOrder\":\"lsbFirst\",\"separateDataOut\":true")]
    [InlineData("\"bitOrder\":\"msbFirst\",\"separateDataOut\":false")]
    [InlineData("\"commandBytes\":8")]
    [InlineData("\"dummyBytes\":2")]
    [InlineData("\"byteGap\":\"2us\"")]
    [InlineData("\"readPause\":\"2us\"")]
    [InlineData("\"pointers\":{\"write\":\"\\w+\"}")]
    [InlineData("\"code\":\"\\w*a[01X]+a")]
    [InlineData("\"V\\d+\":\"[01]*X\"")]
    [InlineData("\"from\":\\d+,\"to\":-")]
    [InlineData("\"steps\":\\[-?\\d+,")]
    [InlineData("\"role\":\"reset\"")]
    [InlineData("\"role\":\"contrast\"")]
    [InlineData("\"needs\"")]
    [InlineData("\"before\"")]
    [InlineData("\"mirrored\":true")]
    [InlineData("\"skipsGaps\":true")]
    [InlineData("\"pixelBits\":[5-8]")]
    [InlineData("\"firstAddress\":[1-9]")]
    [InlineData("\"bytes\":2,\"lines\":8")]
    public void SomeChipMakesThisChoice(string pattern) => Assert.Contains(s_chips, chip => Regex.IsMatch(chip.Text, pattern));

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
            expected.Add(chip.FrameOf(command));
        }

        if (chip.Ram.Addresses.Length >= 2)
        {
            int address = chip.Ram.Addresses[2 * random.Next(chip.Ram.Addresses.Length / 2)];
            byte[] words = RandomWords(chip, random, 2);
            subject.Write(address, words);
            expected.AddRange(chip.FramesOfWrite(address, words));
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

        int[] addresses = chip.Ram.Addresses;
        byte[] ram = WordsOf(hardware.Chips[0], chip);
        for (int round = 0; round < 5; round++)
        {
            int first = random.Next(addresses.Length);
            byte[] words = RandomWords(chip, random, random.Next(1, addresses.Length - first + 1));
            words.CopyTo(ram, first);
            subject.Write(addresses[first], words);
            Assert.Equal(ram, WordsOf(hardware.Chips[0], chip));
            if (chip.CanRead)
            {
                Assert.Equal(ram[first..], subject.Read(addresses[first], addresses.Length - first));
            }
        }
    });

    [Fact]
    public void KeysAreReadByTheirNumbersAndAMemoryIsFilledAndKept() => Assert.All(s_chips.Where(chip => chip.HasPointers), chip =>
    {
        using Simulator<IPanel> sim = Simulator.Start(Describe<PanelDescription>(chip.Name + "Panel"));
        var subject = new ChipObject(TypeOf(chip.Name), chip.IsI2c ? sim.I2cDevices[0] : sim.Bus);
        (int line, int key, int bit) = chip.LastKey;
        byte[] memory = new byte[3];

        sim.Chips[0].HoldKey(line, key);
        subject.Method<Action<int, ReadOnlySpan<byte>>>("WriteExtra")(1, [0xC3]);
        subject.Method<Action<int, Span<byte>>>("ReadExtra")(0, memory);

        Assert.Equal(bit, Describe<ChipDescription>(chip.Name).Registers[0].BitOfKey(line, key));
        Assert.Equal($"KS{line} K{key}", subject.Method<Func<KeyScan>>("ReadKeys")().ToString());
        Assert.Equal([90, 0xC3, 90], memory);
        Assert.Empty(sim.Findings);
    });

    [Theory]
    [InlineData(Wiring.Gpio)]
    [InlineData(Wiring.Spi)]
    public void APanelStartsItsChipAndPutsEachPixelOnItsBits(Wiring wiring) => ForEachChip((chip, random) =>
    {
        using Simulator<IPanel> sim = Simulator.Start(Describe<PanelDescription>(chip.Name + "Panel"), new SimulatorOptions { Wiring = wiring });
        Assert.Superset(chip.StartUpCommands.ToHashSet(), sim.Log.Select(entry => entry.Text).ToHashSet());
        Assert.Equal(chip.HasContrast, sim.Panel is IContrastPanel { Contrast: 16 } && sim.Log.Any(entry => entry.Text == "Contrast(8)"));

        byte[] ram = new byte[chip.Ram.Addresses.Length];
        for (int round = 0; round < 12; round++)
        {
            (int x, int y) = (random.Next(chip.Ram.Rows), random.Next(chip.Ram.Coms));
            (int address, byte bits) = chip.Ram.Locate(x, y);
            ram[Array.IndexOf(chip.Ram.Addresses, address)] |= bits;
            sim.Panel.Frame[x, y] = Ink.On;
            sim.Panel.Flush();
            Assert.Equal(ram, WordsOf(sim.Chips[0], chip));
        }

        sim.Picture.AssertShows(sim.Panel.Frame.ToString());
        Assert.Empty(sim.Findings);
    });

    private static byte[] WordsOf(VirtualChip held, RandomChip chip) => [.. held.GetRam().Where((_, address) => chip.Ram.Addresses.Contains(address))];

    private static void ForEachChip(Action<RandomChip, Random> test) => Assert.All(Enumerable.Range(0, Count), seed => test(s_chips[seed], new Random(seed)));

    private static byte[] RandomWords(RandomChip chip, Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(1 << chip.Ram.WordBits))];

    private static string BitsOfHex(string hex) => string.Concat(hex.Split(' ').Select(value => RandomCommand.Binary(Convert.ToByte(value, 16), 8)));

    private static Type TypeOf(string name) => s_built.GetType($"Demo.{name}", throwOnError: true)!;

    private static T Describe<T>(string name) => (T)TypeOf(name).GetProperty("Description")!.GetValue(null)!;
}
