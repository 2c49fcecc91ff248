using System.Device.I2c;
using System.Device.Spi;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using Microsoft.Extensions.DependencyInjection;

namespace ChipSdk.Hosting.Tests.Settings;

[Panel(16, 12)]
[Tile<Ht16515>(0, 0)]
[PanelKey("Play", 1, 0)]
[PanelKey("Stop", 1, 1)]
internal sealed partial class KeyedVfd;

public class WiringTests
{
    private const string Gpio = "Bus=Gpio Wr=22 Data=17";

    [Theory]
    [InlineData("", "since the configuration has no Panel:Bus")]
    [InlineData($"{Gpio} Rd=27 Selects:0=5 Selects:1=6", "WR on GPIO 22, DATA on GPIO 17 and selects on GPIO 5, 6")]
    [InlineData($"{Gpio} Selects:0=1 Selects=5,6 ShiftInput=", "selects on GPIO 5, 6")]
    [InlineData($"{Gpio} ShiftInput=5 ShiftClock=6 ShiftOutputs=4", "a shift register with its input on GPIO 5 and its clock on GPIO 6")]
    [InlineData("bus=spi SpiClock=500000", "SPI bus 0 at 500000 Hz and its own selects 0, 1")]
    [InlineData("Bus=Spi SpiMode=3 Selects=5,6", "Hz and selects on GPIO 5, 6")]
    [InlineData("Bus=Spi ShiftInput=5 ShiftClock=6", "Hz and a shift register")]
    public Task EachSerialWiringLightsTheSimulator(string settings, string logged) => CheckLights<SerialSign>(settings, logged);

    [Theory]
    [InlineData("", "no Panel:Bus")]
    [InlineData("Bus=I2c", "0x70, 0x71, 0x72, 0x73 on I2C bus 1, 1, 1, 1")]
    [InlineData("Bus=I2c I2cBus=3 I2cAddresses=0x77,113,0x70,0x72", "0x77, 0x71, 0x70, 0x72 on I2C bus 3")]
    [InlineData("Bus=I2c I2cBus=11,11,12,12", "0x70, 0x71, 0x70, 0x71 on I2C bus 11, 11, 12, 12")]
    public Task EachI2cWiringLightsTheSimulator(string settings, string logged) => CheckLights<I2cSign>(settings, logged);

    [Fact]
    public async Task AColourBoardOnAPortsOwnSelectsNeedsOnlyItsBus()
    {
        using var host = new TestHost<UnicornHatMini>("Bus=Spi Simulate=true", new Sprite(TimeSpan.FromSeconds(1), Frame.Parse("FF00FF 00FFFF")));
        await host.StartAsync();

        Assert.Contains("000000 FF00FF 00FFFF 000000", host.Simulator.Picture.ToString());
        Assert.Empty(host.Simulator.Findings);
        await host.StopAsync();
        Assert.DoesNotContain('F', host.Simulator.Picture.ToString());
    }

    [Fact]
    public async Task RealPinsAreOpenedByTheirNumbersAndClosedWithTheHost()
    {
        var pins = new SimulatorPins { Wr = 22, Data = 17, Selects = [6, 5] };
        using var board = new VirtualHardware(SerialSign.Description, new SimulatorOptions { Pins = pins });
        string? chip = null;
        Ports ports = TestPorts.Of(board) with
        {
            OpenGpio = name =>
            {
                chip = name;
                return board.Gpio;
            },
        };
        var leftHalf = new CallbackAnimation((frame, _) => frame.FillRectangle(0, 0, 32, 8));

        using (var host = new TestHost<SerialSign>($"{Gpio} Selects=6,5 GpioChip=header OnStop=Lit", leftHalf, ports: ports))
        {
            await host.StartAsync();
            Assert.Null(host.Hosted.Simulator);
        }

        Assert.Equal(("header", Ink.On, Ink.Off), (chip, board.Picture[31, 0], board.Picture[32, 0]));
        Assert.ThrowsAny<InvalidOperationException>(() => board.Gpio.Write(22, true));
    }

    [Fact]
    public async Task KeysAreReadOnThePinThatDataOutNames()
    {
        var pins = new SimulatorPins { Wr = 22, Data = 17, DataOut = 23, Selects = [5] };
        using var board = new VirtualHardware(KeyedVfd.Description, new SimulatorOptions { Pins = pins });
        using var host = new TestHost<KeyedVfd>($"{Gpio} DataOut=23 Selects=5", ports: TestPorts.Of(board));
        await host.StartAsync();
        KeyedVfd panel = host.Hosted.Panel;
        panel.Keys.TimeProvider = host.Clock;

        board.HoldKey("Play");
        panel.Keys.Poll();
        host.Clock.Jump(panel.Keys.DebounceTime);
        panel.Keys.Poll();

        Assert.Equal((true, false), (panel.Play.IsDown, panel.Stop.IsDown));
    }

    [Fact]
    public async Task RealPortsAreOpenedAsTheKeysSay()
    {
        using var spi = new VirtualHardware(SerialSign.Description, new SimulatorOptions { Wiring = Wiring.Spi });
        using var i2c = new VirtualHardware(AdafruitMini8x8.Description);
        var opened = new List<string>();
        Ports ports = TestPorts.None with { OpenSpi = OpenSpi, OpenI2c = OpenI2c };

        using var spiHost = new TestHost<SerialSign>("Bus=Spi SpiBus=1 SpiSelects=2,0 SpiClock=400000 SpiMode=3", ports: ports);
        using var i2cHost = new TestHost<AdafruitMini8x8>("Bus=I2c I2cBus=4 I2cAddresses=0x75", ports: ports);
        await spiHost.StartAsync();
        await i2cHost.StartAsync();

        Assert.Equal(["1.2 400000 Mode3", "1.0 400000 Mode3", "4 75"], opened);

        SpiDevice OpenSpi(SpiConnectionSettings settings, int index)
        {
            opened.Add($"{settings.BusId}.{settings.ChipSelectLine} {settings.ClockFrequency} {settings.Mode}");
            return spi.SpiDevices[index];
        }

        I2cDevice OpenI2c(I2cConnectionSettings settings, int index)
        {
            opened.Add($"{settings.BusId} {settings.DeviceAddress:X2}");
            return i2c.I2cDevices[index];
        }
    }

    [Theory]
    [InlineData("Bus=I2c I2cBus=1", "Panel:Bus is 'I2c', but must be Gpio or Spi.")]
    [InlineData("Bus=1 Wr=22", "Panel:Bus is '1', but must be Gpio or Spi or I2c.")]
    [InlineData($"{Gpio} Selects=5,,6", "Panel:Selects is '5,,6', but must be a list")]
    [InlineData("Brightness:0=3", "Panel:Brightness is [3], but must be a whole number.")]
    [InlineData("Brightness=2.5", "Panel:Brightness is '2.5', but must be a whole number.")]
    [InlineData("Simulate=false", "Panel:Bus is missing.")]
    [InlineData("Simulate=yes", "Panel:Simulate is 'yes', but must be true or false.")]
    [InlineData("Wr=22", "Panel:Wr has no use without Panel:Bus.")]
    [InlineData("Brigthness=3", "Panel:Brigthness is unknown. The keys are Bus, ")]
    [InlineData("Bus=Gpio Wr=22 Selects=5,6", "Panel:Data is missing.")]
    [InlineData("Bus=Gpio Wr=-1 Data=17 Selects=5,6", "Panel:Wr is '-1', but must be 0 or more.")]
    [InlineData("Bus=Gpio Wr:0=22 Data=17 Selects=5,6", "Panel:Wr is [22], but must be a whole number")]
    [InlineData(Gpio, "Panel:Selects must have one pin for each chip: 2, not 0.")]
    [InlineData($"{Gpio} Selects=5", "Panel:Selects must have one pin for each chip: 2, not 1.")]
    [InlineData($"{Gpio} Selects=5,\u001Bx", "Panel:Selects is '5,?x', but must be a list of whole numbers.")]
    [InlineData($"{Gpio} Selects=5,17", "Panel:Data has pin 17, which Panel:Selects has already.")]
    [InlineData($"{Gpio} ShiftInput=5", "Panel:ShiftClock is missing.")]
    [InlineData($"{Gpio} ShiftInput=5 ShiftClock=6 ShiftOutputs=1", "Panel:ShiftOutputs is '1', but must be 2 or more.")]
    [InlineData($"{Gpio} ShiftInput=5 ShiftClock=6 Selects=7,8", "Panel:Selects has no use in this Gpio wiring.")]
    [InlineData("Bus=Spi Wr=22", "Panel:Wr has no use in this Spi wiring.")]
    [InlineData("Bus=Spi SpiMode=1", "Panel:SpiMode is '1', but must be 0 or 3.")]
    [InlineData("Bus=Spi SpiSelects=0,0", "Panel:SpiSelects must have a different select for each chip, 2 in all.")]
    [InlineData("Brightness=17", "Panel:Brightness is '17', but must be a whole number from 0 to 16.")]
    [InlineData("Dimming=night", "Panel:Dimming is 'night', but must be an array of sections.")]
    [InlineData("Dimming:0:From=24:00 Dimming:0:To=7:00 Dimming:0:Brightness=1", "Panel:Dimming:0:From is '24:00', but must be a time of day")]
    [InlineData("Dimming:0:From=7:00 Dimming:0:To=07:00 Dimming:0:Brightness=1", "Panel:Dimming:0:To is the same as From")]
    [InlineData("Dimming:0:From=6:00 Dimming:0:To=7:00", "Panel:Dimming:0:Brightness is missing.")]
    [InlineData("Dimming:0:From=6:00 Dimming:0:To=7:00 Dimming:0:Brightness=1 Dimming:0:Day=1", "Panel:Dimming:0:Day is unknown.")]
    [InlineData("TimeZone=Mars/Olympus", "Panel:TimeZone is 'Mars/Olympus', but must be a time zone")]
    [InlineData("OnStop=Off", "Panel:OnStop is 'Off', but must be Blank or Lit.")]
    [InlineData("FramesPerSecond=0", "Panel:FramesPerSecond is '0'")]
    public async Task AWrongKeyIsNamedAtStart(string settings, string problem) =>
        Assert.StartsWith(problem, Assert.Single(await ProblemsOf<SerialSign>(settings)));

    [Theory]
    [InlineData("Bus=Gpio", "Panel:Bus is 'Gpio', but must be I2c.")]
    [InlineData("Bus=I2c I2cBus=1,2", "Panel:I2cBus must have one bus for all the chips, or one for each chip: 4, not 2.")]
    [InlineData("Bus=I2c I2cAddresses=0x70", "Panel:I2cAddresses must have one address for each chip: 4, not 1.")]
    [InlineData("Bus=I2c I2cAddresses=70,71,72,73", "Panel:I2cAddresses does not suit I2C bus 1. Chip 0 cannot have the I2C address 0x46")]
    public async Task AWrongI2cKeyIsNamedAtStart(string settings, string problem) =>
        Assert.StartsWith(problem, Assert.Single(await ProblemsOf<I2cSign>(settings)));

    [Theory]
    [InlineData("Production", "", false)]
    [InlineData("Staging", "Brightness=3", false)]
    [InlineData("Development", "Simulate=false", false)]
    [InlineData("Production", "Simulate=true", true)]
    [InlineData("Development", "", true)]
    public async Task WithNoWiringThePanelIsSimulatedOnlyOnRequestOrInDevelopment(string environment, string settings, bool starts)
    {
        string folder = Path.GetTempPath();
        using var host = new TestHost<I2cSign>(settings, builder =>
        {
            (builder.Environment.EnvironmentName, builder.Environment.ContentRootPath) = (environment, folder);
            builder.Services.AddPanel<I2cSign>(new Signboard());
        });

        Exception? failure = await Record.ExceptionAsync(host.StartAsync);

        Assert.Equal(starts, failure is null);
        if (!starts)
        {
            Assert.Contains($"Panel:Bus is missing. Settings files are read from the folder {folder}", Assert.IsType<PanelStartException>(failure).Message);
        }
    }

    [Fact]
    public async Task OneStartReportsEveryProblem() => Assert.Equal(4, (await ProblemsOf<SerialSign>("Bus=Gpio Speed=9")).Length);

    [Fact]
    public async Task APanelThatCannotDimRefusesABrightness() =>
        Assert.Contains("cannot dim", Assert.Single(await ProblemsOf<SixDigitLcd>("Brightness=8")));

    [Theory]
    [InlineData($"{Gpio} Selects=5,6", "This computer has no ports. Check Panel:GpioChip. To run without hardware, set Panel:Simulate to true")]
    [InlineData("Bus=Spi", "Check Panel:SpiBus, Panel:SpiSelects.")]
    [InlineData("Bus=Spi Simulate=true SpiClock=90000000", "90000000")]
    public async Task APortThatCannotBeUsedNamesItsKeys(string settings, string expected)
    {
        using var host = new TestHost<SerialSign>(settings);

        Assert.Contains(expected, (await Assert.ThrowsAsync<PanelStartException>(host.StartAsync)).Message);
    }

    [Theory]
    [InlineData("Brigthness=3", "The configuration of SerialSign is wrong:")]
    [InlineData("Bus=Spi", "The panel of the section Panel cannot start.")]
    public async Task AFailedStartIsPrintedWithNoStackTrace(string settings, string start)
    {
        using var host = new TestHost<SerialSign>(settings);

        string printed = (await Assert.ThrowsAsync<PanelStartException>(host.StartAsync)).ToString();

        Assert.StartsWith(start, printed);
        Assert.DoesNotContain("   at ", printed);
    }

    [Fact]
    public void ABusThatThisComputerLacksIsNoDeadChip()
    {
        if (OperatingSystem.IsLinux())
        {
            var ports = Ports.OfThisComputer("");
            Assert.Contains("no /dev/spidev9999.0", Assert.Throws<IOException>(() => ports.OpenSpi(new(9999, 0), 0)).Message);
            Assert.Contains("no /dev/i2c-9999", Assert.Throws<IOException>(() => ports.OpenI2c(new(9999, 0x70), 0)).Message);
        }
    }

    [Fact]
    public void EachPanelNeedsAClassAndASectionOfItsOwn()
    {
        IServiceCollection services = new ServiceCollection().AddPanel<SerialSign>(new Signboard()).AddPanel<I2cSign>(new Signboard(), "Hall");

        Assert.Throws<InvalidOperationException>(() => services.AddPanel<SerialSign>(new Signboard(), "Other"));
        Assert.Throws<InvalidOperationException>(() => services.AddPanel<Sure3208>(new Signboard(), "hall"));
    }

    private static async Task CheckLights<TPanel>(string settings, string logged)
        where TPanel : IDescribedPanel
    {
        using var host = new TestHost<TPanel>($"{settings} Simulate=true");
        await host.StartAsync();

        Assert.DoesNotContain('.', host.Simulator.Picture.ToString());
        Assert.Empty(host.Simulator.Findings);
        Assert.Contains(logged, Assert.Single(host.Log.Take()));
    }

    private static async Task<string[]> ProblemsOf<TPanel>(string settings)
        where TPanel : IDescribedPanel
    {
        using var host = new TestHost<TPanel>(settings, builder => builder.Services.AddPanel<TPanel>((_, _) => { }));
        return (await Assert.ThrowsAsync<PanelStartException>(host.StartAsync)).Message.Split(Environment.NewLine)[1..];
    }
}
