using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Chips;

public class KeyScanTests
{
    [Fact]
    public void EachKeyIsOnTheDatasheetsBit()
    {
        for (int line = 0; line <= 2; line++)
        {
            for (int key = 1; key <= 13; key++)
            {
                byte[] keyRam = new byte[6];
                keyRam[(2 * line) + ((key - 1) / 8)] = (byte)(1 << ((key - 1) % 8));
                using var device = new RecordingI2c(0x70);
                device.Answer(keyRam);

                KeyScan keys = new Ht16K33(device).ReadKeys();

                Assert.Equal(["40 read 6"], device.Transfers);
                Assert.True(keys.IsPressed(line, key));
                Assert.Equal($"KS{line} K{key}", keys.ToString());
            }
        }
    }

    [Fact]
    public void BitsBeyondTheLastKeyAreNoKeys()
    {
        using var device = new RecordingI2c(0x70);
        device.Answer(0x00, 0xE0, 0x00, 0xE0, 0x00, 0xE0);
        KeyScan keys = new Ht16K33(device).ReadKeys();

        Assert.False(keys.Any);
        Assert.Throws<ArgumentOutOfRangeException>(() => keys.IsPressed(0, 14));
        Assert.Throws<ArgumentOutOfRangeException>(() => keys.IsPressed(0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => keys.IsPressed(3, 1));
    }

    [Theory]
    [InlineData(0x00, false)]
    [InlineData(0xFF, true)]
    public void TheInterruptFlagIsOneByteFromItsPointer(byte answer, bool expected)
    {
        using var device = new RecordingI2c(0x70);
        device.Answer(answer);
        Assert.Equal(expected, new Ht16K33(device).ReadIntFlag());
        Assert.Equal(["60 read 1"], device.Transfers);
    }

    [Fact]
    public void PressesAddUpUntilAReadClearsThemAndTheFlag()
    {
        using var hardware = new VirtualHardware([Ht16K33.Description]);
        var chip = new Ht16K33(hardware.I2cDevices[0]);
        chip.Send(Ht16K33.Command.SystemSetup(oscillatorOn: true));
        hardware.Chips[0].PressKey(0, 3);
        hardware.Chips[0].PressKey(2, 13);

        Assert.True(chip.ReadIntFlag());
        Assert.Equal("KS0 K3, KS2 K13", chip.ReadKeys().ToString());
        Assert.False(chip.ReadIntFlag());
        Assert.False(chip.ReadKeys().Any);
    }

    [Fact]
    public void ADataOutLineThatOnlyItsPullUpDrivesIsAFaultAndNotEveryKey()
    {
        using var spi = new HexSpi { Miso = new Queue<byte>(HexSpi.Bytes("FF FF FF FF FF")) };
        var chip = new Ht16515(HexSpi.CreateBus(spi));

        Assert.Contains("not answering", Assert.Throws<ChipIOException>(() => chip.ReadKeys()).Message);
    }
}
