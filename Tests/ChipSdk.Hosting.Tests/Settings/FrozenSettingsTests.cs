using ChipSdk.Descriptions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting.Internal;

namespace ChipSdk.Hosting.Tests.Settings;

/// <summary>Settings that release 1.1.0 accepted. Neither the files nor what they mean may change.</summary>
public class FrozenSettingsTests
{
    [Fact]
    public void LooselyTypedValuesKeepTheirMeaning()
    {
        HostSettings settings = Read<SerialSign>("gpio.json");

        Assert.Equal("WR on GPIO 22, DATA on GPIO 17 and selects on GPIO 5, 6", settings.Wiring!.ToString());
        Assert.Equal((27, "0x10,a", true, false), (settings.Wiring.Rd, settings.Wiring.GpioChip, settings.IsSimulated, settings.BlankOnStop));
        Assert.Equal(("Europe/Warsaw", 40, 1), (settings.TimeZone!.Id, settings.FrameInterval.TotalMilliseconds, settings.RefreshInterval.TotalDays));
        Assert.Equal([12, 2, 2, 0, 2, 12], BrightnessAt(settings, "21:59", "22:00", "01:00:29", "01:00:30", "06:59", "07:00"));
    }

    [Fact]
    public void ALaterSourceCancelsAKeyWithAnEmptyValueAndReplacesAnArrayWithAList()
    {
        HostSettings serial = Read<SerialSign>("gpio.json", "Panel:Rd=", "Panel:Dimming=", "Panel:Brightness=", "Panel:Simulate=");
        HostSettings i2c = Read<I2cSign>("i2c.json", "Panel:I2cBus=", "Panel:I2cAddresses=0x73,0x72,0x71,0x70");

        Assert.Equal((null, false), (serial.Wiring!.Rd, serial.IsSimulated));
        Assert.Equal([16, 16], BrightnessAt(serial, "12:00", "23:00"));
        Assert.Equal([0x73, 0x72, 0x71, 0x70], i2c.Wiring!.I2cAddresses!);
        Assert.Equal([1, 1, 1, 1], i2c.Wiring.I2cBus!);
    }

    [Fact]
    public void AShiftRegisterAndTheDefaultsKeepTheirMeaning()
    {
        HostSettings settings = Read<SerialSign>("shift-register.json");
        PanelWiring wiring = settings.Wiring!;

        Assert.Equal([0, 9999, 4, 5, 6, 4], [wiring.Wr, wiring.Data, wiring.DataOut, wiring.ShiftInput, wiring.ShiftClock, wiring.ShiftOutputs]);
        Assert.Equal((false, true), (settings.IsSimulated, settings.BlankOnStop));
        Assert.Equal((20, 10), (settings.FrameInterval.TotalMilliseconds, settings.RefreshInterval.TotalSeconds));
    }

    [Fact]
    public void AnSpiPortAndListsWithNamedItemsKeepTheirMeaning()
    {
        HostSettings settings = Read<SerialSign>("spi.json");

        Assert.Equal("SPI bus 1 at 500000 Hz and selects on GPIO 5, 6", settings.Wiring!.ToString());
        Assert.Equal((2, System.Device.Spi.SpiMode.Mode3), (Assert.Single(settings.Wiring.SpiSelects!), settings.Wiring.SpiMode));
        Assert.Equal([16, 1], BrightnessAt(settings, "22:59", "23:00"));
    }

    [Fact]
    public void SeveralI2cBusesKeepTheirMeaning()
    {
        PanelWiring wiring = Read<I2cSign>("i2c.json").Wiring!;

        Assert.Equal([(11, 0x71), (11, 0x70), (12, 0x70), (12, 0x77)], wiring.I2cBus!.Zip(wiring.I2cAddresses!));
    }

    private static IEnumerable<int> BrightnessAt(HostSettings settings, params string[] times) =>
        times.Select(time => settings.Dimming.BrightnessAt(TimeOnly.Parse(time, System.Globalization.CultureInfo.InvariantCulture)));

    private static HostSettings Read<TPanel>(string file, params string[] commandLine)
        where TPanel : IDescribedPanel
    {
        IConfiguration configuration = new ConfigurationBuilder()
            .AddJsonFile(Repository.PathOf($"Tests/ChipSdk.Hosting.Tests/Settings/Frozen1.1/{file}"))
            .AddCommandLine(commandLine)
            .Build();
        var production = new HostingEnvironment { EnvironmentName = "Production" };
        return new HostSettings(configuration.GetSection("Panel"), production, TPanel.Description, typeof(TPanel));
    }
}
