using System.Device.Spi;

namespace ChipSdk.Simulation;

/// <summary>
/// An SPI port whose SCLK is WR, whose MOSI is DATA, and whose MISO carries the chips' answers. Its edges get their times from its
/// clock.
/// </summary>
/// <remarks>It has no select of its own where GPIO pins select the chips.</remarks>
internal sealed class VirtualSpiDevice(LiveSerialBus bus, bool hasMiso, int? ownSelect) : SpiDevice
{
    // The default buffer of Linux's spidev.
    private const int LongestTransfer = 4096;
    private const int NoSelect = -1;

    private bool _isDisposed;

    public override SpiConnectionSettings ConnectionSettings { get; } = new(0, ownSelect ?? NoSelect)
    {
        Mode = bus.Plan.SpiMode!.Value,
        ClockFrequency = bus.Plan.SpiClock!.Value,
    };

    public static bool IdlesHigh(SpiMode mode) => mode is SpiMode.Mode2 or SpiMode.Mode3;

    public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer, []);

    public override void Read(Span<byte> buffer)
    {
        buffer.Clear();
        TransferFullDuplex(buffer, buffer);
    }

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Argument.CheckRange(readBuffer.Length, writeBuffer.Length, writeBuffer.Length);
        Transfer(writeBuffer, readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }

    private void Transfer(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        Argument.CheckRange(sent.Length, 1, LongestTransfer, "buffer.Length");
        using (bus.Circuit.Enter())
        {
            bus.Transfers.Begin();
            long half = Nanoseconds.HalfPeriod(ConnectionSettings.ClockFrequency);
            bool idle = IdlesHigh(ConnectionSettings.Mode);
            bus.Clock.Read();
            bus.Drive((int)BusLine.Wr, idle);
            DriveOwnSelect(false, half);
            for (int index = 0; index < sent.Length; index++)
            {
                byte answer = Exchange(sent[index], half, idle);
                if (!received.IsEmpty)
                {
                    received[index] = hasMiso && bus.ChipsAnswerOnWr ? answer : (byte)0;
                }
            }

            bus.Drive((int)BusLine.Wr, idle);
            DriveOwnSelect(true, half);
            bus.Transfers.End();
        }
    }

    private byte Exchange(byte value, long half, bool idle)
    {
        bool shiftsOnFirstEdge = ConnectionSettings.Mode is SpiMode.Mode1 or SpiMode.Mode3;
        int answer = 0;
        for (int index = 0; index < 8; index++)
        {
            int mask = ConnectionSettings.DataFlow == DataFlow.MsbFirst ? 0x80 >> index : 1 << index;
            bus.Drive((int)BusLine.Wr, shiftsOnFirstEdge ? !idle : idle);
            bus.Drive((int)BusLine.Data, (value & mask) != 0);
            bus.Clock.Advance(half);
            answer |= bus.Miso ? mask : 0;
            bus.Drive((int)BusLine.Wr, shiftsOnFirstEdge ? idle : !idle);
            bus.Clock.Advance(half);
        }

        return (byte)answer;
    }

    // Ports differ in the time around their own select, so this one leaves what the chip needs.
    private void DriveOwnSelect(bool level, long half)
    {
        if (ownSelect is int chip)
        {
            SerialTiming timing = ((ISelectWires)bus.Circuit.Chips[chip].Description.Bus).Timing;
            bus.Clock.Advance(Math.Max(half, timing.SelectHold));
            bus.Drive((int)BusLine.Select + chip, level);
            bus.Clock.Advance(Math.Max(half, level ? timing.SelectHigh : timing.SelectSetup));
        }
    }
}
