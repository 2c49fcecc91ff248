using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Chips;

public sealed class KeyInterruptTests : IDisposable
{
    private const int Pin = 17;

    private readonly VirtualHardware _hardware =
        new([Ht16K33.Description, Ht16K33.Description], new SimulatorOptions { Pins = new SimulatorPins { Interrupt = Pin } });

    public KeyInterruptTests()
    {
        _hardware.I2cDevices[0].WriteByte(0x21);
        _hardware.I2cDevices[1].WriteByte(0x21);
        _hardware.Gpio.OpenPin(Pin, PinMode.InputPullUp);
    }

    private bool IsHigh => _hardware.Gpio.Read(Pin) == PinValue.High;

    [Fact]
    public void AHeldKeyShowsInEveryReadAndOneThatWasNeverReadIsKept()
    {
        VirtualChip chip = _hardware.Chips[0];
        chip.HoldKey(line: 0, key: 1);
        chip.HoldKey(line: 0, key: 2);
        chip.ReleaseKey(line: 0, key: 2);

        Assert.Equal((0b11, 0b01, 0b01), (ReadKeys(0), ReadKeys(0), ReadKeys(0)));
        chip.ReleaseKey(line: 0, key: 1);
        Assert.Equal(0, ReadKeys(0));
    }

    [Theory]
    [InlineData(0xA0, true, true)]
    [InlineData(0xA1, true, false)]
    [InlineData(0xA3, false, true)]
    public void ThePinIsActiveFromAPressUntilItIsRead(byte rowIntSet, bool idle, bool active)
    {
        _hardware.I2cDevices[1].WriteByte(rowIntSet);
        Assert.Equal(idle, IsHigh);

        _hardware.Chips[1].PressKey(line: 0, key: 1);
        Assert.Equal(active, IsHigh);

        ReadKeys(1);
        Assert.Equal(idle, IsHigh);
    }

    [Theory]
    [InlineData(0xA0, true)]
    [InlineData(0xA1, false)]
    public void Row15AndK13AreThereOnlyWhileTheirPinIsNotTheInterrupt(byte rowIntSet, bool areThere)
    {
        var chip = new Ht16K33(_hardware.I2cDevices[0]);
        chip.Write(0, [.. Enumerable.Repeat(byte.MaxValue, 16)]);
        chip.Send(Ht16K33.Command.Raw(rowIntSet), Ht16K33.Command.Raw(0x81));
        _hardware.Chips[0].HoldKey(line: 1, key: 12);
        _hardware.Chips[0].HoldKey(line: 1, key: 13);

        Assert.Equal(areThere ? "KS1 K12, KS1 K13" : "KS1 K12", chip.ReadKeys().ToString());
        Assert.Equal((Ink.On, areThere ? Ink.On : Ink.Off), (_hardware.Picture[14, 3], _hardware.Picture[15, 3]));
    }

    [Fact]
    public void ACallbackCanReadTheKeysThatCausedIt()
    {
        var seen = new List<string>();
        PinChangeEventHandler callback = (_, edge) => seen.Add(edge.ChangeType == PinEventTypes.Falling ? $"keys {ReadKeys(0)}" : $"pin {edge.PinNumber} rose");
        _hardware.I2cDevices[0].WriteByte(0xA1);
        _hardware.Gpio.RegisterCallbackForPinValueChangedEvent(Pin, PinEventTypes.Falling | PinEventTypes.Rising, callback);

        _hardware.Chips[0].HoldKey(line: 0, key: 3);
        _hardware.Chips[0].ReleaseKey(line: 0, key: 3);
        _hardware.Gpio.UnregisterCallbackForPinValueChangedEvent(Pin, callback);
        _hardware.Chips[0].HoldKey(line: 0, key: 3);

        Assert.Equal(["keys 4", "pin 17 rose"], seen);
    }

    [Fact]
    public async Task AWaitEndsAtAnEdgeOrWhenItIsCancelled()
    {
        _hardware.I2cDevices[0].WriteByte(0xA1);
        Assert.True(_hardware.Gpio.WaitForEvent(Pin, PinEventTypes.Falling, new CancellationToken(canceled: true)).TimedOut);

        // Nothing tells when the wait has begun, so the key is pressed until it ends.
        Task<WaitForEventResult> waiting = _hardware.Gpio.WaitForEventAsync(Pin, PinEventTypes.Falling, CancellationToken.None).AsTask();
        while (!waiting.IsCompleted)
        {
            _hardware.Chips[0].PressKey(line: 0, key: 1);
            ReadKeys(0);
            await Task.Yield();
        }

        Assert.Equal(PinEventTypes.Falling, (await waiting).EventTypes);
    }

    public void Dispose() => _hardware.Dispose();

    private int ReadKeys(int chip)
    {
        byte[] keys = new byte[6];
        _hardware.I2cDevices[chip].WriteRead([0x40], keys);
        return keys[0];
    }
}
