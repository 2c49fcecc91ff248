using System.Device.I2c;
using ChipSdk.Boards;
using ChipSdk.Simulation;
using ChipSdk.Tests.Definitions.Boards;
using ChipSdk.Tests.Fakes;
using Iot.Device.Tca954x;

namespace ChipSdk.Tests.Chips.Wires;

/// <summary>Ten chips, where there are eight addresses.</summary>
public sealed class MultiplexerTests
{
    private const int MultiplexerAddress = 0x77;

    [Fact]
    public void EachChipIsReachedThroughItsChannelOfThePeersMultiplexer()
    {
        using var bus = new MultiplexedBus();
        using var multiplexer = new Tca9548A(bus.CreateDevice(MultiplexerAddress), bus);
        I2cDevice[] devices = [.. Enumerable.Range(0, 10).Select(chip => multiplexer.GetChannel(chip / 5).CreateDevice(0x70 + (chip % 5)))];
        using var wall = new TenBackpacks(devices);
        bus.Transfers.Clear();

        wall.Frame[16, 1] = Ink.On;
        wall.Frame[(6 * 16) + 2, 3] = Ink.On;
        wall.Flush();

        Assert.Equal(["channels 01, address 71: 0201", "channels 02, address 71: 0604"], bus.Transfers);
    }

    [Fact]
    public void APanelWaitsWhileOneOnAnotherChannelHasTheMultiplexer()
    {
        using var bus = new MultiplexedBus();
        using var multiplexer = new Tca9548A(bus.CreateDevice(MultiplexerAddress), bus);
        using var first = new AdafruitMini8x8(multiplexer.GetChannel(0).CreateDevice(0x70));
        using var second = new AdafruitMini8x8(multiplexer.GetChannel(1).CreateDevice(0x71));
        var intruder = new Intruder(second.Refresh);
        bus.Transfers.Clear();
        bus.BeforeTransfer = intruder.TryToGetIn;

        first.Refresh();

        intruder.AssertWaitedItsTurn();
        Assert.Equal(["channels 01, address 70", "channels 02, address 71"], bus.Transfers.Select(line => line.Split(':')[0]).Distinct());
    }

    [Fact]
    public void TheTimerLeavesTheMultiplexerToAProgramThatFlushes()
    {
        var time = new TestClock();
        using var bus = new MultiplexedBus();
        using var multiplexer = new Tca9548A(bus.CreateDevice(MultiplexerAddress), bus);
        using var panel = new AdafruitMini8x8(multiplexer.GetChannel(0).CreateDevice(0x70)) { TimeProvider = time };

        bus.Transfers.Clear();
        time.Advance(TimeSpan.FromSeconds(9));
        Assert.Empty(bus.Transfers);

        panel.Flush();
        Assert.Contains($"channels 01, address 70: 00{new string('0', 32)}", bus.Transfers);
    }

    [Fact]
    public void TheSimulatorRunsThemAll()
    {
        using var sim = Simulator.Start<TenBackpacks>();

        sim.Panel.Frame[0, 0] = Ink.On;
        sim.Panel.Frame[159, 7] = Ink.On;

        Assert.Equal("0/0 9:15/7", LitPins.AfterFlush(sim));
        Assert.Empty(sim.Findings);
    }

    /// <summary>A bus with a TCA9548A, whose one register has a bit for each channel that is connected.</summary>
    private sealed class MultiplexedBus : I2cBus
    {
        private byte _channels;

        public List<string> Transfers { get; } = [];

        public Action? BeforeTransfer { get; set; }

        public override I2cDevice CreateDevice(int deviceAddress) => new Device(this, deviceAddress);

        public override void RemoveDevice(int deviceAddress)
        {
        }

        private sealed class Device(MultiplexedBus bus, int address) : FakeI2c(address)
        {
            public override void Read(Span<byte> buffer) => buffer.Fill(bus._channels);

            public override void Write(ReadOnlySpan<byte> buffer)
            {
                if (ConnectionSettings.DeviceAddress == MultiplexerAddress)
                {
                    bus._channels = buffer[0];
                }
                else
                {
                    bus.BeforeTransfer?.Invoke();
                    bus.Transfers.Add($"channels {bus._channels:X2}, address {ConnectionSettings.DeviceAddress:X2}: {Convert.ToHexString(buffer)}");
                }
            }
        }
    }
}

[Panel(160, 8)]
[Tile<Adafruit16x8>(0, 0, Across = 10)]
internal sealed partial class TenBackpacks;
