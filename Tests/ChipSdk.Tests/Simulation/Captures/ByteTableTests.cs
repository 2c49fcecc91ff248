using System.Globalization;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Captures;

/// <summary>The headers and the spellings are those of the analysers' own exports.</summary>
public class ByteTableTests
{
    private const string Packets = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n";
    private const string Events = "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n";
    private const string SpiEvents = "name,type,start_time,duration,\"mosi\",\"miso\"\n";

    // Each table has 21 in one transfer to an HT16K33, and 02 3F 06 in the next.
    [Theory]
    [InlineData(Packets + "0.1,0,0x70,0x21,Write,ACK\n0.2,1,0x70,0x02,Write,ACK\n0.3,1,0x70,0x3F,Write,ACK\n0.4,1,0x70,0x06,Write,ACK\n")]
    [InlineData(Packets + "0.1,0,0xE0,0x21,Write,ACK\n0.2,1,0xE0,0x02,Write,ACK\n0.3,1,0xE0,0x3F,Write,ACK\n0.4,1,0xE0,0x06,Write,ACK\n")]
    [InlineData(Packets + "0.1,0,112,33,Write,ACK\n0.2,1,112,2,Write,ACK\n0.3,1,112,63,Write,ACK\n0.4,1,112,6,Write,ACK\n")]
    [InlineData(Packets + "0.1,0,'224',!,Write,ACK\n0.2,1,'224','2',Write,ACK\n0.3,1,'224',?,Write,ACK\n0.4,1,'224','6',Write,ACK\n")]
    [InlineData(Packets + "0.1,0,p (0x70),! (0x21),Write,ACK\n0.2,1,p (0x70),0b  0000  0010,Write,ACK\n0.3,1,p (0x70),? (0x3F),Write,ACK\n0.4,1,p (0x70),'6' (0x06),Write,ACK\n")]
    [InlineData(Packets + "0.1,0,0x70,0x21,Write,ACK\n0.1003,0,0x70,0x02,Write,ACK\n0.1004,0,0x70,0x3F,Write,ACK\n0.1005,0,0x70,0x06,Write,ACK\n")]
    [InlineData("My capture\n\nTime [s];Packet ID;Address;Data;Read/Write;ACK\n0,1;;70;21;Write;ACK\n0,2;;70;02;Write;ACK\n0,2001;;70;3F;Write;ACK\n0,2002;;70;06;Write;ACK\n")]
    [InlineData("Time,Packet ID,Address,Read/Write,Data\nms,,,,hex\n100,0,0x70,Write,0x21\n200,1,0x70,Write,0x02 0x3F 0x06\n")]
    [InlineData("Time[s],Packet ID,Address,Read/Write,Data\n0.1,0,0xE0,Write,0x21\n0.2,1,0xE0,Write,0x02 0x3F 0x06\n")]
    [InlineData(Events + """
        "I2C","start",0.1,4e-08,,,,
        "I2C","address",0.11,8e-05,true,0x70,false,
        "Async Serial","data",0.115,8e-05,,,,0x55
        "I2C","data",0.12,8e-05,true,,,0x21
        "I2C","stop",0.13,4e-08,,,,
        "I2C","start",0.2,4e-08,,,,
        "I2C","address",0.21,8e-05,true,0x70,false,
        "I2C","data",0.22,8e-05,true,,,0x02
        "I2C","data",0.23,8e-05,true,,,0x3F
        "I2C","data",0.24,8e-05,true,,,0x06
        "I2C","stop",0.25,4e-08,,,,
        """)]
    [InlineData("""
        Time [s], Analyzer Name, Decoded Protocol Result
        0.1,I2C,Setup Write to [0xE0] + ACK
        0.2,I2C,0x21 + ACK
        0.3,I2C,Setup Write to [0xE0] + ACK
        0.4,I2C,0x02 + ACK
        0.5,I2C,0x3F + ACK
        0.6,I2C,0x06 + ACK
        """)]
    [InlineData("Id,Time[ns],1:I²C: Address/Data\n1,10.00,Start\n2,20.00,Address write: 70\n3,25.00,Write\n4,30.00,ACK\n5,40.00,Data write: 21\n6,50.00,ACK\n"
        + "7,60.00,Start repeat\n8,70.00,Address write: 70\n9,80.00,Data write: 02\n10,90.00,Data write: 3F\n11,95.00,Data write: 06\n12,99.00,Stop\n")]
    public void EachAnalysersTableOfI2cGivesTheSameLog(string table)
    {
        BusCapture capture = Decode(table, Ht16K33.Description);

        Assert.Equal([Ht16K33.Description.Describe(new CommandCode(0x21, 8)), "write at 0x02: 3F 06"], capture.Log.Select(entry => entry.Text));
        Assert.Empty(capture.Findings);
        Assert.Contains(capture.Notes, note => note.StartsWith("The file is a table of bytes, so timing was not checked", StringComparison.Ordinal));
    }

    // 101, the address 0x10, the words 1 and F (D0 first), and the first word again in the six bits that are left.
    [Theory]
    [InlineData("Time [s],Packet ID,MOSI,MISO\n0.1,0,0xA4,0xFF\n0.2,0,0x23,0xFF\n0.3,0,0xE0,0xFF\n0.4,1,0xA4,0xFF\n0.5,1,0x23,0xFF\n0.6,1,0xE0,0xFF\n")]
    [InlineData("Time [s],Packet ID,MOSI,MISO\n0.10,,164,\n0.10001,,35,\n0.10002,,224,\n0.1001,,164,\n0.10011,,35,\n0.10012,,224,\n")]
    [InlineData(SpiEvents + "SPI,enable,0.1,0,,\nSPI,result,0.2,0,0xA4,\nSPI,result,0.3,0,0x23,\nSPI,result,0.4,0,0xE0,\nSPI,disable,0.5,0,,\n"
        + "SPI,enable,1.1,0,,\nSPI,result,1.2,0,0xA4,\nSPI,result,1.3,0,0x23,\nSPI,result,1.4,0,0xE0,\nSPI,disable,1.5,0,,\n")]
    [InlineData("Id,Time[ns],1:SPI: MOSI transfer\n0,2149586100.0000,A4 23 E0\n1,2159586100.0000,A4 23 E0\n")]
    [InlineData("1:SPI: MOSI transfer,Time[ns],Id\nA4 23 E0,100.00,0\nA4 23 E0,90100.00,1\n")]
    [InlineData("Id,Time[ns],1:SPI: MOSI transfer\n0,100.00,164 35 224\n1,90100.00,164 35 224\n")]
    [InlineData("Id,Time[ns],1:SPI: MOSI transfer\n0,100.00,10100100 00100011 11100000\n1,90100.00,10100100 00100011 11100000\n")]
    [InlineData("Time [s], Analyzer Name, Decoded Protocol Result\n0.001,SPI,MOSI: 164;  MISO: 0\n0.002,SPI,MOSI: 35;  MISO: 0\n0.003,SPI,MOSI: 224;  MISO: 0\n"
        + "0.011,SPI,MOSI: 164;  MISO: 0\n0.012,SPI,MOSI: 35;  MISO: 0\n0.013,SPI,MOSI: 224;  MISO: 0\n")]
    public void EachAnalysersTableOfSpiGivesTheSameLog(string table) =>
        Assert.Equal(["write at 0x10: 1 F 1", "write at 0x10: 1 F 1"], Decode(table, Ht1632C.Description).Log.Select(entry => entry.Text));

    // 101, the address 0x10, and the words 1, F, 0, 3, 0 and 1, and two spare bits: 36 bits, cut into words of each size.
    [Theory]
    [InlineData(1, "0x{0:X2}")]
    [InlineData(1, "0b {0:B1}")]
    [InlineData(1, "0b{0:B1}")]
    [InlineData(2, "0b{0:B2}")]
    [InlineData(3, "{0}")]
    [InlineData(4, "0x{0:X2}")]
    [InlineData(9, "0x{0:X4}")]
    [InlineData(12, "{0:X3}")]
    [InlineData(18, "0b {0:B18}")]
    public void AWordsSizeIsToldFromTheValues(int size, string format)
    {
        string bits = "101 0010000 1000 1111 0000 1100 0000 1000 11".Replace(" ", "", StringComparison.Ordinal);
        IEnumerable<string> words = bits.Chunk(size).Select(word => string.Format(CultureInfo.InvariantCulture, format, Convert.ToInt32(new string(word), 2)));
        string table = $"{SpiEvents}SPI,enable,0.1,0,,\n{string.Concat(words.Select(word => $"SPI,result,0.2,0,{word},\n"))}SPI,disable,0.3,0,,\n";

        BusCapture capture = Decode(table, Ht1632C.Description);

        Assert.Equal("write at 0x10: 1 F 0 3 0 1", Assert.Single(capture.Log).Text);
        Assert.StartsWith($"Took the table's words as {size}-bit ones.", capture.Notes[0]);
    }

    [Theory]
    [InlineData("0x3502", null)]
    [InlineData("0 0 1 1 0 1 0 1 0 0 0 0 0 0 1 0", null)]
    [InlineData("0x03 0x05 0x00 0x02", 4)]
    public void AChipThatTakesBytesGetsThemFromWordsOfOtherSizes(string words, int? size)
    {
        BusCapture capture = Decode($"Time [s],Packet ID,MOSI\n0.1,0,{words}\n", Ht16D35A.Description, new CaptureOptions { TableWordBits = size });

        Assert.Equal("SystemMode(DisplayOff)", Assert.Single(capture.Log).Text);
    }

    [Fact]
    public void ARowThatTheFilesEndCutsIsLeftOut()
    {
        BusCapture capture = Decode(Packets + "0.1,0,0x70,0x21,Write,ACK\n0.2,1,0x70,0x8", Ht16K33.Description);

        Assert.Single(capture.Log);
        Assert.Contains("The file ends in the middle of line 3, which was left out.", capture.Notes);
    }

    [Fact]
    public void EachSpiAnalyserIsAChipsSelectEvenInABroadcast()
    {
        const string Table = SpiEvents + "SPI [1],enable,0.1,0,,\nSPI,enable,0.1,0,,\nSPI [1],result,0.2,0,0xA4,\nSPI,result,0.2,0,0xA0,\n"
            + "SPI [1],result,0.3,0,0x20,\nSPI,result,0.3,0,0x3C,\nSPI [1],disable,0.4,0,,\nSPI,disable,0.4,0,,\n";

        Assert.Equal(["chip 1: write at 0x10: 1", "chip 0: write at 0x00: F"], Decode(Table, Ht1632C.Description).Log.Select(entry => entry.ToString()));
    }

    [Fact]
    public void TheBitOrderOfTheAnalyserCanBeGiven()
    {
        var options = new CaptureOptions { TableBitOrder = BitOrder.LsbFirst };

        Assert.Equal("write at 0x10: 1", Assert.Single(Decode("Time [s],Packet ID,MOSI\n0.1,0,0x25 0x04\n", Ht1632C.Description, options).Log).Text);
    }

    [Fact]
    public void ANakIsAFindingAndAReadIsLoggedAtTheTimeOfItsRow()
    {
        const string Table = Packets + "0.1,0,0x70,0x04,Write,ACK\n0.2,1,0x70,0x5A,Read,NAK\n0.9,,0x70,,Write,NAK\n";

        BusCapture capture = Decode(Table, Ht16K33.Description);

        Assert.Contains(capture.Log, entry => (entry.Text, entry.Time.TotalMilliseconds) == ("read at 0x04: 5A", 200));
        Assert.Equal((FindingKind.NoAcknowledge, 900), capture.Findings.Select(finding => (finding.Kind, finding.Time.TotalMilliseconds)).Single());
    }

    [Theory]
    [InlineData(Events + "I2C,data,0.1,0,true,,,0x55\nI2C,stop,0.2,0,,,,\n", "The table begins in the middle of a transfer.")]
    [InlineData(Events + "I2C,address,0.1,0,true,0x70,false,\nUART,data,0.2,0,,,,0x55\n", "Left out 1 of the table's entries")]
    [InlineData(Packets + "0.1,0,0x70,0x21,Write,ACK\n0.2,0,0x70,0x81,Write,ACK\n", "The table does not say where frames end, so each pause of more than 10 ms")]
    public void WhatIsLeftOutOrAssumedGetsANote(string table, string note) =>
        Assert.Contains(Decode(table, Ht16K33.Description).Notes, each => each.StartsWith(note, StringComparison.Ordinal));

    [Theory]
    [InlineData("Time [s],Packet ID,MOSI,MISO\n0.1,0,0x21,0x00\n", "This is a table of SPI bytes, but the Ht16K33 is on I2C.")]
    [InlineData(Packets + "0.1,0,0x70,0x121,Write,ACK\n", "Line 2: '0x121' is more than a byte.")]
    [InlineData(Packets + "0.1,0,0x70,lots,Write,ACK\n", "Line 2: 'lots' is no byte.")]
    [InlineData(Packets + "0.1,0,0x70,0x21,Up,ACK\n", "Line 2: Expected Read or Write, but found 'Up'.")]
    [InlineData(Packets + "0.2,0,0x70,0x21,Write,ACK\n0.1,1,0x70,0x81,Write,ACK\n", "Line 3: Time goes back, to '0.1'. Sort the table")]
    [InlineData(Events + "UART,data,0.2,0,,,,0x55\n", "This is an analyser's table, but it holds no I2C bytes")]
    [InlineData(Packets, "The file has a header, but no rows")]
    [InlineData(Events + "\n\n", "The file has a header, but no rows")]
    [InlineData("Time,Packet ID,Address,Read/Write,Data\nms,,,,hex\n", "The file has a header, but no rows")]
    [InlineData("Time [s],Packet ID,Address,Read/Write,ACK/NAK\n0.1,0,0x70,Write,ACK\n", "The table has no column 'Data'.")]
    [InlineData("Time [s],Packet ID,Data,Read/Write\n0.1,0,0x21,Write\n", "The table has no column 'Address'.")]
    [InlineData("Time [s],Packet ID,Address,Data\n0.1,0,0x70,0x21\n", "The table has no column 'Read/Write'.")]
    [InlineData("name,start_time,duration,mosi\nSPI,0.1,0,0x21\n", "The table has no column 'type'.")]
    [InlineData("Time [s],Packet ID,MISO\n0.1,0,0x21\n", "The table has no column 'MOSI'.")]
    [InlineData("type,start_time,ack,read,data\naddress,0.1,true,false,\ndata,0.2,true,,0x21\n", "The table has no column 'address'.")]
    [InlineData("type,start_time,ack,address,data\naddress,0.1,true,0x70,\ndata,0.2,true,,0x21\n", "The table has no column 'read'.")]
    [InlineData("type,start_time,address,read,data\naddress,0.1,0x70,false,\ndata,0.2,,,0x21\n", "The table has no column 'ack'.")]
    [InlineData("type,start_time,ack,address,read\naddress,0.1,true,0x70,false\ndata,0.2,true,,\n", "The table has no column 'data'.")]
    public void WhatCannotBeReadIsExplained(string table, string message) =>
        Assert.StartsWith(message, Assert.Throws<CaptureException>(() => Decode(table, Ht16K33.Description)).Message);

    [Fact]
    public void ATableOfAddressesAloneNeedsNoDataColumn()
    {
        BusCapture capture = Decode("type,start_time,ack,address,read\naddress,0.1,false,0x70,false\n", Ht16K33.Description);

        Assert.Contains("address 0x70 was not acknowledged", Assert.Single(capture.Findings).Message, StringComparison.Ordinal);
    }

    // The character 5 is 0x35.
    [Theory]
    [InlineData("5", "[02]")]
    [InlineData("5", @"\x02")]
    [InlineData("5", "'2'")]
    [InlineData("35", "2")]
    [InlineData("00110101", "00000010")]
    public void ABareNumberTakesItsMeaningFromTheOtherCells(string first, string second)
    {
        BusCapture capture = Decode($"Id,Time[ns],1:SPI: MOSI data\n1,10.00,{first}\n2,20.00,{second}\n", Ht16D35A.Description);

        Assert.Equal("SystemMode(DisplayOff)", Assert.Single(capture.Log).Text);
    }

    [Theory]
    [InlineData("COMMA", "2C")]
    [InlineData("' '", "20")]
    [InlineData(@"\0", "00")]
    [InlineData(@"\t", "09")]
    [InlineData(@"\n", "0A")]
    [InlineData(@"\r", "0D")]
    public void ACharacterThatIsSpelledOutIsItsByte(string cell, string hex)
    {
        BusCapture capture = Decode($"{Packets}0.1,0,p,'2',Write,ACK\n0.101,0,p,{cell},Write,ACK\n", Ht16K33.Description);

        Assert.Equal($"write at 0x02: {hex}", Assert.Single(capture.Log).Text);
    }

    [Fact]
    public void ANakInARowOfItsOwnBelongsToTheByteBeforeIt()
    {
        const string Table = "Id,Time[ns],1:I²C: Address/Data\n1,0,Start\n2,1000,Address write: 70\n3,2000,ACK\n4,3000,Data write: 02\n"
            + "5,4000,Data write: 3F\n6,5000,Data write: 06\n7,6000,NACK\n8,7000,Stop\n";

        BusCapture capture = Decode(Table, Ht16K33.Description);

        Assert.Equal("write at 0x02: 3F", Assert.Single(capture.Log).Text);
        Assert.Equal((FindingKind.NoAcknowledge, 5), capture.Findings.Select(each => (each.Kind, each.Time.TotalMicroseconds)).Single());
    }

    [Fact]
    public void EachMissingAcknowledgeCountsAlsoBeforeTheChipFirstAnswers()
    {
        const string Table = Packets + "0.1,,0x71,,Write,NAK\n0.2,,0x71,,Write,NAK\n0.3,0,0x71,0x21,Write,ACK\n0.4,,0x71,,Write,NAK\n";

        Finding finding = Assert.Single(Decode(Table, Ht16K33.Description).Findings);

        Assert.Equal((FindingKind.NoAcknowledge, 0, 100, 3), (finding.Kind, finding.Chip, finding.Time.TotalMilliseconds, finding.Count));
    }

    private static BusCapture Decode(string table, ChipDescription chip, CaptureOptions? options = null) =>
        BusCapture.ReplayChips(Moments.StreamOf(table), chip, options: options);
}
