using System.Device.Gpio;
using ChipSdk.Chips;
using ChipSdk.Tests.Drawing;
using ChipSdk.Tests.Fakes;
using Command = ChipSdk.Chips.Ht1632C.Command;
using Peer = Iot.Device.Ht1632;

namespace ChipSdk.Tests.EndToEnd;

/// <summary>Holds our bits on the wire against those of Iot.Device.Ht1632, a driver written by others.</summary>
public sealed class PeerTests : IDisposable
{
    private readonly RecordingPins _ourPins = new();
    private readonly RecordingPins _peerPins = new();
    private readonly Ht1632C _ours;
    private readonly Peer.Ht1632 _peer;

    public PeerTests()
    {
        _ours = new Ht1632C(_ourPins.CreateBus());
        var mapping = new Peer.Ht1632PinMapping(RecordingPins.FirstSelect, RecordingPins.Wr, RecordingPins.Data);
        _peer = new Peer.Ht1632(mapping, new GpioController(_peerPins));
        _peerPins.Clear();
    }

    [Fact]
    public void EveryCommandHasThePeersBits()
    {
        AssertSame(Command.SysEn, () => _peer.Enabled = true);
        AssertSame(Command.SysDis, () => _peer.Enabled = false);
        AssertSame(Command.LedOn, () => _peer.LedOn = true);
        AssertSame(Command.LedOff, () => _peer.LedOn = false);
        AssertSame(Command.BlinkOn, () => _peer.Blink = true);
        AssertSame(Command.BlinkOff, () => _peer.Blink = false);
        AssertSame(Command.SlaveMode, () => _peer.ClockMode = Peer.ClockMode.Secondary);
        AssertSame(Command.RcMasterMode, () => _peer.ClockMode = Peer.ClockMode.RcPrimary);
        AssertSame(Command.ExtClkMasterMode, () => _peer.ClockMode = Peer.ClockMode.ExternalClockPrimary);
        AssertSame(Command.ComOption(ComDrive.NMos, Ht1632C.Coms.Sixteen), () => _peer.ComOption = Peer.ComOption.NMos16Com);
        AssertSame(Command.ComOption(ComDrive.NMos, Ht1632C.Coms.Eight), () => _peer.ComOption = Peer.ComOption.NMos8Com);
        AssertSame(Command.ComOption(ComDrive.PMos, Ht1632C.Coms.Eight), () => _peer.ComOption = Peer.ComOption.PMos8Com);
        AssertSame(Command.ComOption(ComDrive.PMos, Ht1632C.Coms.Sixteen), () => _peer.ComOption = Peer.ComOption.PMos16Com);
        for (byte duty = 1; duty <= 16; duty++)
        {
            AssertSame(Command.PwmDuty(duty), () => _peer.PwmDuty = duty);
        }
    }

    [Fact]
    public void RamWritesHaveThePeersBits() => Dice.Check(rounds: 50, dice =>
    {
        int address = dice.Next(96);
        byte[] words = [.. Enumerable.Range(0, dice.Next(1, 97 - address)).Select(_ => (byte)dice.Next(16))];

        _ours.Write(address, words);
        _peer.WriteData((byte)address, [.. words.Select(WithD0InBit3)]);

        Assert.Equal(10 + (4 * words.Length), _peerPins.Frames[^1].Length);
        Assert.Equal(_peerPins.Frames, _ourPins.Frames);
    });

    public void Dispose() => _peer.Dispose();

    private static byte WithD0InBit3(byte word) => (byte)(((word & 1) << 3) | ((word & 2) << 1) | ((word & 4) >> 1) | (word >> 3));

    private void AssertSame(Command ours, Action peer)
    {
        _ourPins.Clear();
        _peerPins.Clear();

        _ours.Send([ours]);
        peer();

        Assert.Equal(Assert.Single(_peerPins.Frames), Assert.Single(_ourPins.Frames));
    }
}
