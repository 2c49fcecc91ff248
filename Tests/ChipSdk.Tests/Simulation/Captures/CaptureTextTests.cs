using System.Text;
using ChipSdk.Simulation;
using ChipSdk.Simulation.Captures;
using CsCheck;

namespace ChipSdk.Tests.Simulation.Captures;

public class CaptureTextTests
{
    private const string Vcd = "$timescale 1 us $end\n$var wire 1 ! Täkt $end\n$var reg 2 # CS [1:0] $end\n$enddefinitions $end\n#0 1! b10 #\n#2 0!\n";
    private const string Unknown = "This is no capture that can be read. Give a sigrok session (.sr), or export";
    private const string Csv = "; Samplerate: 1 MHz\nTime [s],Täkt,CS[1],CS[0]\n0.0,1,1,0\n0.000002,0,1,0\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void ReadsWhatWindowsSaves(string encoding)
    {
        foreach (string text in new[] { Vcd, Csv })
        {
            byte[] bytes = Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n"));
            Assert.Equal("Täkt,CS[1],CS[0] 0:110 2000:010", Moments.Of(new MemoryStream(bytes)));
            Assert.Equal("Täkt,CS[1],CS[0] 0:110 2000:010", Moments.Of(Moments.PipeOf(bytes)));
        }
    }

    [Theory]
    [InlineData(" \n", "The file is empty.")]
    [InlineData("PK\u0003\u0004\u0014", "The file begins as a sigrok session, but is cut short")]
    [InlineData("<SALEAE>\0\0\0\0\n1\n", Unknown)]
    [InlineData("\u0089PNG\r\n", Unknown)]
    [InlineData("W\0R\0,\0C\0S\0\n\01\0,\01\0\n\0", Unknown)]
    [InlineData("<!DOCTYPE html>\n<html>", Unknown)]
    [InlineData("i2c-1: Address write: 70\n", Unknown)]
    public void AnotherFileIsRefusedWithWhatIsAccepted(string bytes, string message) =>
        Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Moments.Of(new MemoryStream(Encoding.Latin1.GetBytes(bytes)))).Message);

    [Theory]
    [InlineData(Vcd, "Line 7: A word is longer")]
    [InlineData(Csv, "Line 5: A line, or a cell in quotation marks, has no end.")]
    public void StopsReadingAtAnEndlessLine(string start, string message)
    {
        byte[] bytes = new byte[40_000_000];
        Array.Fill(bytes, (byte)'1');
        Encoding.UTF8.GetBytes(start, bytes);
        using var stream = new MemoryStream(bytes);

        Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Moments.Of(stream)).Message);
        Assert.InRange(stream.Position, 0, bytes.Length - 1);
    }

    [Theory]
    [InlineData(Vcd, "#{0} 1!\r\n", 100_000_000)]
    [InlineData(Csv, "{0},1,0,1\r\n", 100_000_000_000_000)]
    public void ALongCaptureAllocatesNothingAfterItsStart(string start, string row, long lastTime)
    {
        IEnumerable<string> rows = Enumerable.Range(3, 99_998).Select(time => row.Replace("{0}", $"{time}", StringComparison.Ordinal));
        var reader = CaptureReader.Open(new CaptureFile(Moments.StreamOf(start + string.Concat(rows))), new CaptureOptions());
        reader.Read();
        long before = GC.GetAllocatedBytesForCurrentThread();
        while (reader.Read())
        {
            reader.LevelOf(0);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000);
        Assert.Equal(lastTime, reader.Time);
    }

    [Theory]
    [InlineData(Vcd)]
    [InlineData(Csv)]
    [InlineData("X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-1e-3,2e-06\n0,0,1,\n1,1,0,\n")]
    [InlineData("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,0,0x70,0x21,Write,ACK\n0.2,,0x71,,Write,NAK\n")]
    [InlineData("name,type,start_time,duration,mosi,miso\nSPI,enable,0.1,1,,\nSPI,result,0.2,1,0x35,0x00\nSPI,disable,0.3,1,,\n")]
    [InlineData("Id,Time[ns],1:I2C: Address/Data\n1,0,Start\n2,10,Address write: 70\n3,20,ACK\n4,30,Data write: 21\n5,40,Stop\n")]
    public void DamageGivesACaptureExceptionOfOnePrintableLine(string text) =>
        Gen.Select(Gen.Int[0, text.Length - 1], Gen.Int[0, 6], Gen.String[Gen.Char["019#$bex-.,;\" \n\t\u001b[:"], 0, 4]).Sample(
            (start, length, insert) =>
            {
                string damaged = text.Remove(start, Math.Min(length, text.Length - start)).Insert(start, insert);
                Exception? error = Record.Exception(() => Moments.Of(damaged));
                return error is null || (error is CaptureException && !error.Message.Any(char.IsControl));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 500,
            threads: 1);
}
