using System.Device.I2c;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Simulation.Chips;

namespace ChipSdk.Tests.Simulation.Wires;

public class I2cChipTests
{
    [Fact]
    public void AnHt1635ByteIsOneRowWithCom0InBit7()
    {
        using var hardware = new VirtualHardware([Ht1635D.Description]);
        I2cDevice device = hardware.I2cDevices[0];

        device.Write([0x80, 0x00, .. new byte[44]]);
        device.Write([0x80, 0x06, 0b1000_0010]);
        device.Write([0xC0, 0x07]);
        device.Write([0x84, 0x03]);
        device.Write([0x82, 0x03]);

        Assert.Equal([(3, 0), (3, 6)], hardware.Picture.LitPixels());
        Assert.Equal(["chip 0: write at 0x06: 1 4", "chip 0: PwmDuty(8)"], hardware.LogLines()[1..3]);
        Assert.Equal((8, TimeSpan.FromSeconds(2)), (hardware.Chips[0].Brightness, hardware.Chips[0].BlinkPeriod));
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void AReadFromAnOddAddressWrapsAtTheEnd()
    {
        using var hardware = new VirtualHardware([Ht1635D.Description]);
        I2cDevice device = hardware.I2cDevices[0];
        device.Write([0x80, 0x56, 0x12, 0x34]);
        byte[] read = new byte[1];

        device.WriteRead([0x80, 0x57], read);

        Assert.Equal([0x23], read);
        Assert.Equal("chip 0: read at 0x57: 4 C", hardware.LogLines()[^1]);
    }

    [Fact]
    public void AnHt16K33ByteIsHalfACom()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description]);
        I2cDevice device = hardware.I2cDevices[0];

        device.WriteByte(0x21);
        device.Write([0x00, .. new byte[16]]);
        device.Write([0x05, 0b0000_0010]);
        device.WriteByte(0x83);

        Assert.Equal([(9, 2)], hardware.Picture.LitPixels());
        Assert.Equal(TimeSpan.FromSeconds(0.5), hardware.Chips[0].BlinkPeriod);
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void AnHt16C24FollowsItsInterleavedModeAndItsContrast()
    {
        using var hardware = new VirtualHardware([Ht16C24.Description]);
        I2cDevice device = hardware.I2cDevices[0];

        device.Write([0x82, 0x0C]);
        device.Write([0x8A, 0x33]);
        device.Write([0x80, 0x00, .. new byte[120]]);
        device.Write([0x80, 0x03, 0b0000_0010]);
        device.Write([0x84, 0x03]);

        Assert.Equal("chip 0: DriveMode(Sixteen, Fifth)", hardware.LogLines()[0]);
        Assert.Equal([(1, 9)], hardware.Picture.LitPixels());
        Assert.Equal(13, hardware.Chips[0].Contrast);
        Assert.Empty(hardware.Findings);
    }

    [Fact]
    public void WhereRamsShareAPointerTheCommandBeforeItChoosesOne()
    {
        using var hardware = new VirtualHardware([InventedChips.Paged]);
        I2cDevice device = hardware.I2cDevices[0];

        foreach (byte[] transfer in (byte[][])[[0xFD, 0x00], [0x00, 0x11, 0x22], [0xFD, 0x01], [0x00, 0x33, 0x44], [0xFD, 0x02], [0x00, 0x55]])
        {
            device.Write(transfer);
        }

        Assert.Equal([0x11, 0x22], hardware.Chips[0].GetRam());
        Assert.Equal([0x33, 0x44], hardware.Chips[0].GetMemory("Fade"));
        Assert.Equal([FindingKind.MissingCommand], hardware.FindingKinds());
    }

    [Fact]
    public void TheFirstWordCanBeInTheLowHalfOfAByte()
    {
        using var hardware = new VirtualHardware([InventedChips.I2cLowWordFirst]);
        byte[] read = new byte[1];

        hardware.I2cDevices[0].Write([0x02, 0x81, 0x03]);
        hardware.I2cDevices[0].WriteRead([0x13], read);

        Assert.Equal([1, 8, 3, 0], hardware.Chips[0].GetRam()[2..6]);
        Assert.Equal([0x38], read);
    }

    [Fact]
    public void ARegisterGivesWhatTheTestSet()
    {
        using var hardware = new VirtualHardware([InventedChips.I2cLowWordFirst]);
        hardware.Chips[0].SetRegister("Status", [0xAB, 0x01]);
        byte[] read = new byte[2];

        hardware.I2cDevices[0].WriteRead([0x20], read);

        Assert.Equal([0xAB, 0x01], read);
        Assert.Equal(["chip 0: read Status: AB 01"], hardware.LogLines());
    }

    [Fact]
    public void KeyPressesAddUpUntilTheyAreRead()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description]);
        I2cDevice device = hardware.I2cDevices[0];
        device.WriteByte(0x21);

        hardware.Chips[0].PressKey(line: 0, key: 3);
        hardware.Chips[0].PressKey(line: 2, key: 13);

        Assert.Equal([0xFF], Read(device, 0x60, 1));
        Assert.Equal([0x04, 0, 0, 0, 0, 0x10], Read(device, 0x40, 6));
        Assert.Equal([0x00], Read(device, 0x60, 1));
        Assert.Equal(new byte[6], Read(device, 0x40, 6));
    }

    [Fact]
    public void AChipInStandbyIgnoresAllButItsOscillatorCommand()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description]);
        byte[] junk = hardware.Chips[0].GetRam();

        hardware.I2cDevices[0].WriteByte(0x81);
        hardware.I2cDevices[0].Write([0x00, (byte)~junk[0]]);
        Assert.Equal([0xFF], Read(hardware.I2cDevices[0], 0x00, 1));
        hardware.I2cDevices[0].WriteByte(0x21);

        Assert.Equal(junk, hardware.Chips[0].GetRam());
        Assert.Equal((true, false), (hardware.Chips[0].OscillatorOn, hardware.Chips[0].DisplayOn));
        Assert.Equal(3, hardware.OnlyFinding(FindingKind.IgnoredInStandby).Count);
    }

    [Theory]
    [InlineData(new byte[] { 0x82 }, FindingKind.FrameCutShort)]
    [InlineData(new byte[] { 0x80 }, FindingKind.FrameCutShort)]
    [InlineData(new byte[] { 0x11, 0x03 }, FindingKind.UnknownCommand)]
    [InlineData(new byte[] { 0xC0, 0x0F, 0x82, 0x03 }, FindingKind.UnknownCommand)]
    [InlineData(new byte[] { 0x80, 0x58, 0x00 }, FindingKind.AddressPastRam)]
    public void AWrongTransferIsAFinding(byte[] bytes, FindingKind kind)
    {
        using var hardware = new VirtualHardware([Ht1635D.Description]);

        hardware.I2cDevices[0].Write(bytes);

        Assert.Equal([kind], hardware.FindingKinds());
        Assert.False(hardware.Chips[0].OscillatorOn);
    }

    [Theory]
    [InlineData(400_000, null)]
    [InlineData(1_000_000, "SCL ran at 1000 kHz, but the chip takes at most 400 kHz.")]
    public void TheClockIsHeldAgainstTheChipsLimit(int hertz, string? message)
    {
        using var hardware = new VirtualHardware([Ht16K33.Description], new SimulatorOptions { I2cClock = hertz });

        hardware.I2cDevices[0].WriteByte(0x21);

        Assert.Equal(message, hardware.Findings.SingleOrDefault()?.Message);
    }

    // Their datasheets allow 400 kHz from 3 V, and a Raspberry Pi's bus has 3.3 V.
    [Fact]
    public void FastModeIsNoFindingLiveOrInACapture()
    {
        foreach (ChipDescription chip in new[] { Ht1635D.Description, Ht16C21.Description, Ht16D35B.Description })
        {
            using var hardware = new VirtualHardware([chip], new SimulatorOptions { I2cClock = 400_000, RecordWire = true });
            hardware.I2cDevices[0].Write([0x80, 0x00, 0x00]);
            using var vcd = new StringWriter();
            hardware.WriteVcd(vcd);

            Assert.Empty(hardware.Findings);
            Assert.Empty(BusCapture.ReplayChips(Captures.Moments.StreamOf(vcd.ToString()), chip).Findings);
        }
    }

    [Fact]
    public void EachChipTakesTheLowestFreeAddressOfItsKind()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description, Ht1635D.Description, Ht16K33.Description]);

        Assert.Equal([0x70, 0x68, 0x71], hardware.I2cDevices.Select(device => device.ConnectionSettings.DeviceAddress));
    }

    private static byte[] Read(I2cDevice device, byte pointer, int count)
    {
        byte[] bytes = new byte[count];
        device.WriteByte(pointer);
        device.Read(bytes);
        return bytes;
    }
}
