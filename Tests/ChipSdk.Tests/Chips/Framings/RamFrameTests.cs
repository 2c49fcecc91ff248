using ChipSdk.Chips;

namespace ChipSdk.Tests.Chips.Framings;

/// <summary>In a frame, <c>r</c> is a clock on RD.</summary>
public class RamFrameTests
{
    /// <summary>Address 0x10, and the chip's last address, as each goes over the wire.</summary>
    public static TheoryData<Type, string, int, string> SerialAddresses { get; } = new()
    {
        { typeof(Ht1632C), "0010000", 0x5F, "1011111" },
        { typeof(Ht1632D), "0010000", 0x5F, "1011111" },
        { typeof(Ht1632), "0010000", 0x5F, "1011111" },
        { typeof(Ht1635A), "0010000", 0x57, "1010111" },
        { typeof(Ht1635C), "0010000", 0x57, "1010111" },
        { typeof(Ht1621), "010000", 0x1F, "011111" },
        { typeof(Ht1622), "010000", 0x3F, "111111" },
        { typeof(Ht1623), "0010000", 0x5F, "1011111" },
    };

    public static TheoryData<Type> Ht1635sOnI2c { get; } = [typeof(Ht1635B), typeof(Ht1635D)];

    [Theory]
    [MemberData(nameof(SerialAddresses))]
    public void AWriteIsItsIdTheAddressAndWordsFromD0(Type chip, string sixteen, int last, string lastBits)
    {
        Wire.AssertFrame($"101 {sixteen} 1000", chip, subject => subject.Write(0x10, 0x1));
        Wire.AssertFrame($"101 {sixteen} 1000 1111 0011", chip, subject => subject.Write(0x10, 0x1, 0xF, 0xC));
        Wire.AssertFrame($"101 {lastBits} 0100", chip, subject => subject.Write(last, 0x2));
    }

    [Theory]
    [MemberData(nameof(SerialAddresses))]
    public void AReadIsItsIdTheAddressAndWordsClockedByRd(Type chip, string sixteen, int last, string lastBits)
    {
        byte[] words = [];
        Wire.AssertFrame($"110 {sixteen} rrrr rrrr", chip, subject => words = subject.Read(0x10, 2), answer: "1000 0011");
        Assert.Equal([0x1, 0xC], words);
        Wire.AssertFrame($"110 {lastBits} rrrr", chip, subject => subject.Read(last, 1));
    }

    [Theory]
    [MemberData(nameof(SerialAddresses))]
    public void ReadModifyWriteReadsAndThenWritesEachWord(Type chip, string sixteen, int last, string lastBits)
    {
        // 0xA with its low half set to 01 is 0x9, and 0x7 with its top bit set is 0xF.
        Wire.AssertFrame($"101 {sixteen} rrrr 1001 rrrr 1111", chip, subject => subject.ReadModifyWrite(0x10, [0x3, 0x8], [0x1, 0x8]), answer: "0101 1110");
        Wire.AssertFrame($"101 {lastBits} rrrr 0110", chip, subject => subject.ReadModifyWrite(last, [0x0], [0xF]), answer: "0110");
    }

    [Theory]
    [MemberData(nameof(Ht1635sOnI2c))]
    public void AnHt1635ByteHoldsTwoWordsWithD0InItsTopBit(Type chip)
    {
        Assert.Equal(["80 10 8F 34"], Wire.Transfers(chip, 0x68, subject => subject.Write(0x10, 0x1, 0xF, 0xC, 0x2)));
        Assert.Equal(["80 56 01"], Wire.Transfers(chip, 0x68, subject => subject.Write(0x56, 0x0, 0x8)));

        byte[] words = [];
        Assert.Equal(["80 10 read 2"], Wire.Transfers(chip, 0x68, subject => words = subject.Read(0x10, 4), 0x8F, 0x34));
        Assert.Equal([0x1, 0xF, 0xC, 0x2], words);
    }

    [Theory]
    [MemberData(nameof(Ht1635sOnI2c))]
    public void HalfAByteKeepsTheOtherHalf(Type chip)
    {
        Assert.Equal(["80 10 read 1", "80 10 A8"], Wire.Transfers(chip, 0x68, subject => subject.Write(0x11, 0x1), 0xA5));

        byte[] words = [];
        Assert.Equal(["80 10 read 1"], Wire.Transfers(chip, 0x68, subject => words = subject.Read(0x11, 1), 0xA3));
        Assert.Equal([0xC], words);
    }

    [Fact]
    public void AnHt16K33TransferIsAPointerAndPlainBytes()
    {
        Assert.Equal(["04 02 C1"], Wire.Transfers(typeof(Ht16K33), 0x70, chip => chip.Write(0x04, 0x02, 0xC1)));
        Assert.Equal(["0F 80"], Wire.Transfers(typeof(Ht16K33), 0x77, chip => chip.Write(0x0F, 0x80)));

        byte[] words = [];
        Assert.Equal(["0E read 2"], Wire.Transfers(typeof(Ht16K33), 0x70, chip => words = chip.Read(0x0E, 2), 0x12, 0xC1));
        Assert.Equal([0x12, 0xC1], words);
    }

    [Fact]
    public void AnAccessGoesRoundTheEndOfRamWhereTheDatasheetPromisesIt()
    {
        Type chip = typeof(Ht1635C);
        Wire.AssertFrame("101 1010111 1000 0100", chip, subject => subject.Write(0x57, 0x1, 0x2));
        Wire.AssertFrame("110 1010111 rrrr rrrr", chip, subject => subject.Read(0x57, 2));
        Wire.AssertFrame("101 1010111 rrrr 1000 rrrr 0100", chip, subject => subject.ReadModifyWrite(0x57, [0xF, 0xF], [0x1, 0x2]));
        Assert.Equal(["0F 01 02"], Wire.Transfers(typeof(Ht16K33), 0x70, subject => subject.Write(0x0F, 0x01, 0x02)));

        // The halves at 0x56 and 0x01 are read, and go back as they were.
        List<string> transfers = Wire.Transfers(typeof(Ht1635D), 0x68, subject => subject.Write(0x57, 0x1, 0x2), 0xA5, 0x3C);
        Assert.Equal(["80 56 read 1", "80 00 read 1", "80 56 A8 4C"], transfers);
    }
}
