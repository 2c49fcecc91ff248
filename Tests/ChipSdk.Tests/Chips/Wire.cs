using ChipSdk.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Chips;

/// <summary>Shows what a chip object puts on recording pins or a recording I2C device.</summary>
internal static class Wire
{
    public static TheoryData<Type> SerialChips { get; } =
        [typeof(Ht1632C), typeof(Ht1632D), typeof(Ht1632), typeof(Ht1635A), typeof(Ht1635C), typeof(Ht1621), typeof(Ht1622), typeof(Ht1620), typeof(Ht1623)];

    public static TheoryData<Type, int> I2cChips { get; } = new() { { typeof(Ht1635B), 0x68 }, { typeof(Ht1635D), 0x6B }, { typeof(Ht16K33), 0x70 } };

    /// <summary>Checks the one frame that <paramref name="act"/> sends, while the chip answers any reads with <paramref name="answer"/>.</summary>
    public static void AssertFrame(string expected, Type chip, Action<ChipObject> act, string answer = "")
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        pins.Answer(answer);
        act(new ChipObject(chip, bus));

        Assert.Equal([RecordingPins.Bits(expected)], pins.Frames);
    }

    public static List<string> Transfers(Type chip, int address, Action<ChipObject> act, params byte[] answer)
    {
        using var device = new RecordingI2c(address);
        device.Answer(answer);
        act(new ChipObject(chip, device));
        return device.Transfers;
    }
}
