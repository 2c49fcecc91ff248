using ChipSdk.Chips;
using ChipSdk.Tests.Definitions.Chips;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Chips;

/// <summary>Each wrong argument names the value and what is allowed, before anything is sent.</summary>
public class BadArgumentTests
{
    /// <summary>Each chip with its number of words, and its I2C address or 0.</summary>
    public static TheoryData<Type, int, int> Chips { get; } = new()
    {
        { typeof(Ht1632C), 96, 0 },
        { typeof(Ht1632D), 96, 0 },
        { typeof(Ht1632), 96, 0 },
        { typeof(Ht1635A), 88, 0 },
        { typeof(Ht1635C), 88, 0 },
        { typeof(Ht1621), 32, 0 },
        { typeof(Ht1622), 64, 0 },
        { typeof(Ht1635B), 88, 0x68 },
        { typeof(Ht1635D), 88, 0x68 },
        { typeof(Ht16K33), 16, 0x70 },
    };

    [Theory]
    [MemberData(nameof(Chips))]
    public void ABadCommandAddressOrWordSendsNothing(Type type, int words, int i2cAddress)
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        using var device = new RecordingI2c(i2cAddress);
        var chip = new ChipObject(type, i2cAddress == 0 ? bus : device);

        AssertRefused("Command 1 is default(Command)", () => chip.Send(CommandTables.Of(type)[0].Call, "default"));
        AssertRefused($"address is -1, but must be from 0 to {words - 1}", () => chip.Write(-1, 0));
        AssertRefused($"address is {words}, but must be from 0 to {words - 1}", () => chip.Write(words, 0));
        AssertRefused($"address is {words}, but must be from 0 to {words - 1}", () => chip.Read(words, 1));
        if (!type.Name.StartsWith("Ht1635", StringComparison.Ordinal) && type != typeof(Ht16K33))
        {
            string refusal = $"from address 0x{words - 2:X2} run past {type.Name}'s last address, 0x{words - 1:X2}. At most 2 fit";
            AssertRefused(refusal, () => chip.Write(words - 2, 0, 0, 0));
        }

        AssertRefused($"At most {words} fit", () => chip.Read(0, words + 1));
        if (type != typeof(Ht16K33))
        {
            AssertRefused("words[1] is 16 (0x10), but must be from 0 to 15", () => chip.Write(0, 15, 16));
        }

        if (i2cAddress == 0)
        {
            AssertRefused("mask[0] is 16", () => chip.ReadModifyWrite(0, [16], [0]));
            AssertRefused("The mask has 1 words", () => chip.ReadModifyWrite(0, [1], [0, 0]));
        }

        Assert.Empty(pins.Writes);
        Assert.Empty(device.Transfers);
    }

    [Theory]
    [InlineData(typeof(Ht1632C), "PwmDuty(0)", "sixteenths is 0, but must be from 1 to 16")]
    [InlineData(typeof(Ht1632C), "PwmDuty(17)", "sixteenths is 17, but must be from 1 to 16")]
    [InlineData(typeof(Ht1635C), "PwmDuty(17)", "sixteenths is 17, but must be from 1 to 16")]
    [InlineData(typeof(Ht1635D), "PwmDuty(-1)", "sixteenths is -1, but must be from 1 to 16")]
    [InlineData(typeof(Ht16K33), "DimmingSet(17)", "sixteenths is 17, but must be from 1 to 16")]
    [InlineData(typeof(Ht1632C), "ComOption(2, Eight)", "drive is 2, but must be NMos or PMos")]
    [InlineData(typeof(Ht1621), "BiasCom(3, Third)", "coms is 3, but must be Two, Three or Four")]
    [InlineData(typeof(Ht1632C), "Raw(512, 9)", "code is 512, but must be from 0 to 511")]
    [InlineData(typeof(Ht1632C), "Raw(256, 8)", "code is 256, but must be from 0 to 255")]
    [InlineData(typeof(Ht1632C), "Raw(3, 7)", "bits is 7, but must be 8 or 9")]
    [InlineData(typeof(Ht16K33), "Raw(256)", "code is 256, but must be from 0 to 255")]
    public void AFieldOutOfRangeMakesNoCommand(Type chip, string call, string message) => AssertRefused(message, () => ChipObject.Command(chip, call));

    [Theory]
    [InlineData(typeof(Ht1635B), 0x67, "0x68 to 0x6B")]
    [InlineData(typeof(Ht1635D), 0x6C, "0x68 to 0x6B")]
    [InlineData(typeof(Ht16K33), 0x6F, "0x70 to 0x77")]
    [InlineData(typeof(Ht16K33), 0x78, "0x70 to 0x77")]
    [InlineData(typeof(Ht16K33), 0xE2, "0xE2 is the 8-bit form, with the read/write bit: use 0x71.")]
    public void AnAddressThatTheChipCannotHaveIsRefused(Type chip, int address, string range)
    {
        using var device = new RecordingI2c(address);
        AssertRefused(range, () => _ = new ChipObject(chip, device));
    }

    private static void AssertRefused(string message, Action act) => Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(act).Message);
}
