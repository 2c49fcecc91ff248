using ChipSdk.Tests.Linux;

namespace ChipSdk.Tool.Tests.Doctor;

public class DoctorTests
{
    private readonly FakeKernel _pi = new()
    {
        Chips = new() { ["/dev/gpiochip0"] = "gpio-brcmstb@107d508500", ["/dev/gpiochip4"] = "pinctrl-rp1" },
        Files =
        {
            ["/proc/device-tree/model"] = "Raspberry Pi 5 Model B Rev 1.0\0",
            ["/proc/sys/kernel/osrelease"] = "6.6.31\n",
            ["/dev/spidev0.0"] = "",
            ["/dev/spidev0.1"] = "",
            ["/dev/i2c-13"] = "",
        },
        Holders = { [8] = "spi0 CS0" },
    };

    [Fact]
    public async Task AHealthyPiIsDescribedAndNoPinIsRequested()
    {
        (int exit, string report) = await Run("--wr 22 --data 17 --cs 5,6");

        Assert.Equal(
            """
            Model    ok    Raspberry Pi 5 Model B Rev 1.0, with Linux 6.6.31
            GPIO     ok    /dev/gpiochip4 (pinctrl-rp1, 54 pins), and you may use it
            Speed    note  A GpioBus moves its pins through the kernel, with four system calls for each clock. This board has no faster way to its pins, but an SpiBus needs only one call for a frame.
            GPIO 22  ok    Free
            GPIO 17  ok    Free
            GPIO 5   ok    Free
            GPIO 6   ok    Free
            SPI      ok    On, and you may use /dev/spidev0.0, /dev/spidev0.1
            I2C      note  Bus 1 is off. Turn it on with 'sudo raspi-config nonint do_i2c 0'. These exist: /dev/i2c-13.

            """,
            report);
        Assert.Equal((0, 0, 0), (exit, _pi.Requests, _pi.OpenFiles));
    }

    [Theory]
    [InlineData("--pins 8", "", "GPIO 8 +PROBLEM +GPIO 8 is held by the kernel's SPI port.*do_spi 1")]
    [InlineData("--pins 10", "", "GPIO 10 +PROBLEM +GPIO 10 belongs to SPI.*do_spi 1")]
    [InlineData("--pins 29", "", "GPIO 29 +PROBLEM +.*Position 29 on the header is GPIO 5")]
    [InlineData("--i2c 1", "", "I2C +PROBLEM +Bus 1 is off.*do_i2c 0")]
    [InlineData("--spi 1", "", "SPI +PROBLEM +Bus 1 is off.*overlay.*/dev/spidev0.0")]
    [InlineData("--spi 0", "/dev/spidev0.1", "SPI +PROBLEM +.*no permission to open /dev/spidev0.1.*usermod -aG spi")]
    [InlineData("--pins 5", "/dev/gpiochip4", "GPIO +PROBLEM +.*no permission to open /dev/gpiochip4.*usermod -aG gpio")]
    [InlineData("--gpio-chip gpio9", "", "GPIO +PROBLEM +There is no GPIO chip 'gpio9'.*--gpio-chip LABEL.*pinctrl-rp1")]
    public async Task EachProblemComesWithItsFix(string arguments, string forbidden, string row)
    {
        _pi.Forbidden.Add(forbidden);

        (int exit, string report) = await Run(arguments);

        Assert.Matches(row, report);
        Assert.Equal(1, exit);
    }

    [Theory]
    [InlineData(true, false, "Speed +ok +.*through the registers")]
    [InlineData(true, true, "Speed +note +.*through the kernel.*may open /dev/gpiomem.*usermod -aG gpio")]
    [InlineData(false, false, "Speed +note +.*through the kernel.*--device /dev/gpiomem")]
    public async Task APi4IsToldWhichWayItsPinsMoveAndHowToGetTheFasterOne(bool hasDevice, bool isForbidden, string row)
    {
        _pi.Chips["/dev/gpiochip4"] = "pinctrl-bcm2711";
        _pi.Files[hasDevice ? "/dev/gpiomem" : "/dev/other"] = "";
        _pi.Forbidden.Add(isForbidden ? "/dev/gpiomem" : "");

        (int exit, string report) = await Run("--pins 5");

        Assert.Matches(row, report);
        Assert.Equal((0, 0, 0), (exit, _pi.OpenFiles, _pi.MappedPages));
    }

    [Fact]
    public async Task WhatTheDisplayDoesNotNeedIsOnlyANote()
    {
        _pi.Forbidden.Add("/dev/gpiochip4");

        (int exit, string report) = await Run("--spi 0");

        Assert.Matches("GPIO +note +You have no permission", report);
        Assert.Equal(0, exit);
    }

    private async Task<(int Exit, string Report)> Run(string arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        int exit = await CommandLine.RunAsync(["doctor", .. arguments.Split(' ')], new Host(Stream.Null, output, output) { Kernel = _pi });
        return (exit, output.ToString());
    }
}
