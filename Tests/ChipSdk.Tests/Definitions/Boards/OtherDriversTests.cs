using System.Drawing;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.EndToEnd;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Tests.Definitions.Boards;

/// <summary>The chips and boards whose facts come from public drivers, against the bytes that those drivers send.</summary>
public partial class OtherDriversTests
{
    /// <summary>BestModules-Libraries/BMD26M088 1.0.3: the address of each pixel's red LED, by row and column.</summary>
    private static readonly byte[] s_redAddresses = Convert.FromHexString(
        "0306090C1316191C" + "2326292C3336393C" + "4146494C5156595C" + "6166696C7174797C"
        + "8184898C9194999C" + "A1A4A7ACB1B4B7BC" + "C1C4C7CCD1D4D7DA" + "E1E4E7EAF1F4F7FA");

    [Fact]
    public void ABmd26M088StartsAsItsMakersLibraryStartsIt()
    {
        using var device = new RecordingI2c(0x67);
        using var board = new Bmd26M088(device);

        string enables = $"84 00{Times(4, "F8 7F")}{Times(3, "CE 7F")}{Times(3, "7E 7E")}{Times(3, "FE 73")}{Times(3, "FE 1F")}";
        Assert.Superset(new HashSet<string> { "30 00", "31 03", "36 01", "37 FF", "39 8F" }, device.Transfers.SkipLast(3).ToHashSet());
        Assert.Equal("35 02", device.Transfers.SkipLast(3).Last(transfer => transfer.StartsWith("35", StringComparison.Ordinal)));
        Assert.Equal([$"80 00{Times(256, "00")}", enables, "35 03"], device.Transfers.TakeLast(3));
    }

    [Fact]
    public void EachPixelOfABmd26M088IsWhereItsMakersLibraryWritesIt()
    {
        using var device = new RecordingI2c(0x67);
        using var board = new Bmd26M088(device);
        for (int pixel = 0; pixel < 64; pixel++)
        {
            board.Frame.SetPixel(pixel % 8, pixel / 8, Color.FromArgb(0x11, 0x22, 0x33));
            board.Flush();

            Assert.Equal($"80 {s_redAddresses[pixel]:X2} 11 22 33", device.Transfers[^1]);
        }
    }

    /// <summary>hhttiuui/MSPM0G3507_FLUID, which runs at 24 mA with every LED enabled.</summary>
    [Fact]
    public void AnHt16D33ASendsWhatItsSpiDriverSends()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(withRd: false);
        using var matrix = new BrightMatrix(bus);

        string[] frames = [.. pins.Frames.Select(frame => WireBytes.Hex(frame, BitOrder.MsbFirst))];
        Assert.Superset(new HashSet<string> { "CC", "FD 00", "30 00", "31 03", "36 07", "37 FF", "39 8F", "35 02" }, frames.ToHashSet());
        Assert.Equal([$"80 00{Times(256, "00")}", $"84 00{Times(32, "FF")}", "35 03"], frames.TakeLast(3));
    }

    /// <summary>emsyscode/HT1623: its five commands, and one word at a time.</summary>
    [Fact]
    public void AnHt1623SendsWhatItsDriverSends()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus();
        var chip = new ChipObject(typeof(Ht1623), bus);

        Array.ForEach(["F128", "Ext32K", "SysEn", "LcdOn", "Normal"], command => chip.Send(command));
        chip.Write(0x5F, 0xF);

        Assert.Equal(["100101001110", "100000111000", "100000000010", "100000000110", "100111000110", "10110111111111"], pins.Frames);
    }

    /// <summary>SergeiSOficial/HT1620-lcd sends these five, each as 1000 and a byte, and no clock command.</summary>
    [Fact]
    public void AnHt1620StartsWithItsDriversCommandsAndNoOthers()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(chips: 2);
        using var glass = new Ht1620Pair(bus);

        IEnumerable<int> codes = pins.Frames
            .Where(frame => frame.StartsWith("100", StringComparison.Ordinal))
            .SelectMany(frame => frame[3..].Chunk(9).Select(bits => Convert.ToInt32(new string(bits), 2)));
        const int LcdOff = 0x04;
        Assert.Equal([0x00, 0x52, 0x0A, 0x02, 0x06], codes.Where(code => code != LcdOff));
        Assert.Contains("101000000" + new string('0', 128), pins.Frames);
    }

    /// <summary>mcauser/micropython-tm1638: a digit at each even address, an LED at each odd one, and S1 to S8 in bits 0 and 4.</summary>
    [Fact]
    public void ALedAndKeyBoardIsWiredAsItsDriverHasIt()
    {
        var pins = new RecordingPins();
        using GpioBus bus = pins.CreateBus(withRd: false);
        using var board = new LedAndKey(bus);

        board.Digits.Show("1.2345678");
        board.Leds[7] = true;
        board.Flush();

        string[] frames = ["40", $"C0{Times(16, "00")}", "8F", "40", "C0 86 00 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F 01"];
        Assert.Equal(frames, pins.Frames.Select(frame => WireBytes.Hex(frame, BitOrder.LsbFirst)).TakeLast(frames.Length));

        RegisterDescription keys = Tm1638.Description.Registers[0];
        Assert.Equal(0x42ul, keys.Code.Bits);
        Assert.Equal([0, 8, 16, 24, 4, 12, 20, 28], LedAndKey.Description.Keys.Select(key => keys.BitOfKey(key.Line, key.Key)));
    }

    [Fact]
    public void ALedAndKeyBoardSeesItsKeys()
    {
        using var sim = Simulator.Start<LedAndKey>();
        sim.Chips[0].HoldKey(line: 4, key: 3);

        sim.Panel.Keys.Poll();

        Assert.Equal("S6", Assert.Single(sim.Panel.Keys, key => key.IsDown).Name);
    }

    private static string Times(int count, string bytes) => string.Concat(Enumerable.Repeat($" {bytes}", count));

    [Panel(16, 16), Tile<Ht16D33A>(0, 0, Setup = "Current(24)")]
    private sealed partial class BrightMatrix;
}
