using ChipSdk.Generator.Model;
using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads <c>bus</c>.</summary>
internal static class BusReader
{
    public const string Serial = "serial";
    public const string I2c = "i2c";

    private const int MaxAddressBits = 8;
    private const int MaxIdBits = 8;
    private const int MaxCommandBytes = BitPattern.MaxLength / 8;

    /// <summary>The serial bus's usual command: a byte, and one bit that is ignored.</summary>
    private const int UsualCommandBits = 9;

    private static readonly string[] s_serialKeys = ["ids", "addressBits", "commandBits"];
    private static readonly string[] s_i2cKeys = ["addresses", "pointers", "commandBytes"];

    public static BusModel? Read(Value value)
    {
        Section? bus = value.Section(["kind", .. s_serialKeys, .. s_i2cKeys, "timing"]);
        return bus?.Require("kind", $"\"{Serial}\"")?.OneOf(Serial, I2c) switch
        {
            Serial => ReadSerial(bus),
            I2c => ReadI2c(bus),
            _ => null,
        };
    }

    private static SerialBusModel? ReadSerial(Section bus)
    {
        bus.Refuse("belongs to an I2C bus, and this one is serial", s_i2cKeys);
        Section? ids = bus.Require("ids", "{ \"command\": \"…\", \"write\": \"…\" }")?.Section("command", "write", "read");
        BitPattern? commandId = ids?.Require("command", "\"001\"")?.FixedCode(MaxIdBits);
        BitPattern? writeId = ids?.Require("write", "\"010\"")?.FixedCode(MaxIdBits);
        BitPattern? readId = ids?["read"]?.FixedCode(MaxIdBits);
        int? addressBits = bus.Require("addressBits", "8")?.Number(1, MaxAddressBits);
        int commandBits = bus["commandBits"]?.Number(8, BitPattern.MaxLength) ?? UsualCommandBits;
        Section? timing = bus["timing"]?.Section([.. TimingModel.Keys, "powerOnDelay"]);
        TimingModel limits = ReadLimits(timing);
        int powerOnDelay = timing?["powerOnDelay"]?.Time() ?? 0;
        if (commandId is null || writeId is null || addressBits is null)
        {
            return null;
        }

        return new SerialBusModel
        {
            CommandId = commandId,
            WriteId = writeId,
            ReadId = readId,
            AddressBits = addressBits.Value,
            CommandLengths = [commandBits],
            Timing = limits,
            PowerOnDelay = powerOnDelay,
        };
    }

    private static TimingModel ReadLimits(Section? timing)
    {
        var given = new List<(string, int)>();
        foreach (string key in TimingModel.Keys)
        {
            bool isPulse = key is TimingModel.WritePulse or TimingModel.MaxWritePulse or TimingModel.ReadPulse;
            if (timing?[key]?.Time(least: isPulse ? 1 : 0) is int time)
            {
                given.Add((key, time));
            }
        }

        return new TimingModel([.. given]);
    }

    private static I2cBusModel? ReadI2c(Section bus)
    {
        bus.Refuse("belongs to a serial bus, and this one is I2C", s_serialKeys);
        (int First, int Last)? addresses = bus.Require("addresses", "\"0x3C-0x3F\"")?.Addresses();
        int[] lengths = ReadCommandLengths(bus.Require("commandBytes", "1"));
        Section? pointers = bus.Require("pointers", "{ \"write\": \"01aa-aaaa\" }")?.Section("write", "read");
        BitPattern? write = ReadPointer(pointers?.Require("write", "\"01aa-aaaa\""));
        BitPattern? read = ReadPointer(pointers?["read"]);
        Section? timing = bus["timing"]?.Section("maxClock", "powerOnDelay");
        int maxClock = timing?["maxClock"]?.Frequency() ?? 0;
        int powerOnDelay = timing?["powerOnDelay"]?.Time() ?? 0;
        if (addresses is null || write is null || lengths.Length == 0)
        {
            return null;
        }

        if (read is not null && AddressBitsOf(read) != AddressBitsOf(write))
        {
            Codes.Refuse(pointers!["read"]!, $"The read pointer has {AddressBitsOf(read)} address bits, and the write pointer {AddressBitsOf(write)}. Give both the same number.");
        }

        return new I2cBusModel
        {
            FirstAddress = addresses.Value.First,
            LastAddress = addresses.Value.Last,
            WritePointer = write,
            ReadPointer = read,
            AddressBits = AddressBitsOf(write),
            CommandLengths = [.. lengths],
            MaxClock = maxClock,
            PowerOnDelay = powerOnDelay,
        };
    }

    private static int[] ReadCommandLengths(Value? value)
    {
        if (value?.Node is ListNode { Items.Count: 0 })
        {
            return value.Expected<int[]>("one length or a list of lengths") ?? [];
        }

        IEnumerable<int?> counts = (value?.OneOrMore(MaxCommandBytes) ?? []).Select(item => item.Number(1, MaxCommandBytes));
        return [.. counts.OfType<int>().Distinct().OrderBy(bytes => bytes).Select(bytes => bytes * 8)];
    }

    private static BitPattern? ReadPointer(Value? value)
    {
        if (value?.ByteCode() is not BitPattern pointer)
        {
            return null;
        }

        int addressBits = AddressBitsOf(pointer);
        return pointer.Letters == "a" && addressBits <= MaxAddressBits && pointer.MaskOf("a") == BitPattern.Ones(addressBits)
            ? pointer
            : Codes.Refuse(value, $"The pointer \"{pointer}\" must end in the RAM address, as 1 to {MaxAddressBits} letters a, and have no other letter.");
    }

    private static int AddressBitsOf(BitPattern pointer) => pointer.Symbols.Count(symbol => symbol == 'a');
}
