using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Runtime.InteropServices;
using System.Text;
using ChipSdk.Linux;

namespace ChipSdk.Tests.Linux;

/// <summary>
/// A kernel with GPIO chips. Its ioctl numbers and offsets are those that a C compiler gives for linux/gpio.h,
/// so it shares nothing with the structures under test.
/// </summary>
internal sealed class FakeKernel : IKernel
{
    public const ulong Input = 0x4, Output = 0x8, Edges = 0x30, PullUp = 0x100, PullDown = 0x200, NoPull = 0x400;

    private const int Pins = 54;

    private readonly ConcurrentDictionary<int, OpenFile> _open = [];
    private int _lastFile = 2;

    /// <summary>The label of each GPIO device.</summary>
    public Dictionary<string, string> Chips { get; init; } = new() { ["/dev/gpiochip0"] = "pinctrl-bcm2835" };

    /// <summary>Text files and other devices.</summary>
    public Dictionary<string, string> Files { get; } = new() { ["/etc/group"] = "root:x:0:\ngpio:x:993:\nspi:x:995:\ni2c:x:994:\n" };

    public HashSet<string> Forbidden { get; } = [];

    /// <summary>The consumer of each pin that is held.</summary>
    public Dictionary<int, string> Holders { get; } = [];

    public ulong[] Flags { get; } = new ulong[Pins];

    public bool[] Levels { get; } = new bool[Pins];

    /// <summary>Hears of each level that an output is given.</summary>
    public Action<int, bool>? Driven { get; set; }

    /// <summary>What every ioctl but the one for a chip's name returns, if not 0.</summary>
    public int Failure { get; set; }

    public int Calls { get; private set; }

    public int Requests { get; private set; }

    public int OpenFiles => _open.Count;

    /// <summary>What <c>/dev/gpiomem</c> maps: plain memory, which acts on nothing until a test looks at it.</summary>
    public uint[] Registers { get; } = GC.AllocateArray<uint>(1024, pinned: true);

    public int MappedPages { get; private set; }

    /// <summary>Moves an input from outside.</summary>
    public void Move(int pin, bool high)
    {
        Levels[pin] = high;
        if ((Flags[pin] & Edges) == Edges)
        {
            _open.Values.Single(file => file.Pins.Contains(pin)).Edges.Add((pin, high));
        }
    }

    public string[] List(string folder, string pattern) =>
    [
        .. Chips.Keys.Concat(Files.Keys)
            .Where(path => path.StartsWith(folder + "/", StringComparison.Ordinal))
            .Select(path => path[(folder.Length + 1)..].Split('/')[0])
            .Where(name => FileSystemName.MatchesSimpleExpression(pattern, name))
            .Distinct()
            .Select(name => $"{folder}/{name}"),
    ];

    public string? ReadText(string path) => Files.GetValueOrDefault(path);

    public int Open(string path)
    {
        if (!Chips.ContainsKey(path) && !Files.ContainsKey(path))
        {
            return -2;
        }

        return Forbidden.Contains(path) ? -13 : Add(new OpenFile(path, []));
    }

    public int Control(int file, uint request, Span<byte> argument)
    {
        Calls++;
        OpenFile open = _open[file];
        if (Failure != 0 && request != 0x8044B401)
        {
            return Failure;
        }

        return request switch
        {
            0x8044B401 => DescribeChip(open.Path, argument),
            0xC100B405 => DescribeLine(argument),
            0xC250B407 => Lend(argument),
            0xC110B40D => Configure(open.Pins, argument),
            0xC010B40E => GetValues(open.Pins, argument),
            0xC010B40F => SetValues(open.Pins, argument),
            _ => -22,
        };
    }

    public int Read(int file, Span<byte> buffer, int alarm)
    {
        if (BlockingCollection<(int, bool)>.TakeFromAny([_open[alarm].Edges, _open[file].Edges], out (int Pin, bool IsRising) edge) == 0)
        {
            return 0;
        }

        BitConverter.TryWriteBytes(buffer[8..], edge.IsRising ? 1 : 2);
        BitConverter.TryWriteBytes(buffer[12..], edge.Pin);
        return buffer.Length == 48 ? 48 : -22;
    }

    public int CreateAlarm() => Add(new OpenFile("alarm", []));

    public void RaiseAlarm(int alarm) => _open[alarm].Edges.Add(default);

    public nint MapPage(int file)
    {
        Assert.Equal("/dev/gpiomem", _open[file].Path);
        MappedPages++;
        return Marshal.UnsafeAddrOfPinnedArrayElement(Registers, 0);
    }

    public void UnmapPage(nint page) => MappedPages--;

    public void Close(int file)
    {
        Assert.True(_open.TryRemove(file, out OpenFile? open), "A file was closed twice.");
        foreach (int pin in open.Pins)
        {
            Holders.Remove(pin);
            Flags[pin] &= ~Edges;
        }
    }

    private static int Number(ReadOnlySpan<byte> bytes, int offset) => BitConverter.ToInt32(bytes[offset..]);

    private static bool Bit(ReadOnlySpan<byte> bytes, int offset, int bit) => ((BitConverter.ToUInt64(bytes[offset..]) >> bit) & 1) != 0;

    private int Add(OpenFile file)
    {
        _open[++_lastFile] = file;
        return _lastFile;
    }

    private int DescribeChip(string path, Span<byte> info)
    {
        if (!Chips.TryGetValue(path, out string? label))
        {
            return -25;
        }

        Encoding.UTF8.GetBytes(Path.GetFileName(path), info);
        Encoding.UTF8.GetBytes(label, info[32..]);
        BitConverter.TryWriteBytes(info[64..], Pins);
        return 0;
    }

    private int DescribeLine(Span<byte> info)
    {
        int pin = Number(info, 64);
        bool isUsed = Holders.TryGetValue(pin, out string? consumer);
        Encoding.UTF8.GetBytes(consumer ?? "", info[32..]);
        BitConverter.TryWriteBytes(info[72..], Flags[pin] | (isUsed ? 1UL : 0));
        return 0;
    }

    private int Lend(Span<byte> request)
    {
        Requests++;
        int[] pins = new int[Number(request, 560)];
        for (int index = 0; index < pins.Length; index++)
        {
            pins[index] = Number(request, 4 * index);
        }

        if (pins.Length == 0 || pins.Any(pin => pin is < 0 or >= Pins))
        {
            return -22;
        }

        if (pins.Any(Holders.ContainsKey))
        {
            return -16;
        }

        foreach (int pin in pins)
        {
            Holders.Add(pin, Encoding.UTF8.GetString(request[256..288]).TrimEnd('\0'));
        }

        BitConverter.TryWriteBytes(request[588..], Add(new OpenFile("lines", pins)));
        return Configure(pins, request[288..]);
    }

    private int Configure(int[] pins, ReadOnlySpan<byte> config)
    {
        for (int line = 0; line < pins.Length; line++)
        {
            ulong flags = BitConverter.ToUInt64(config);
            bool level = false;
            for (int entry = Number(config, 8) - 1; entry >= 0; entry--)
            {
                ReadOnlySpan<byte> attribute = config[(32 + (24 * entry))..];
                if (Bit(attribute, 16, line))
                {
                    flags = Number(attribute, 0) == 1 ? BitConverter.ToUInt64(attribute[8..]) : flags;
                    level = Number(attribute, 0) == 2 ? Bit(attribute, 8, line) : level;
                }
            }

            if ((flags & Edges) != 0 && (flags & Input) == 0)
            {
                return -22;
            }

            Flags[pins[line]] = flags == 0 ? Flags[pins[line]] : flags;
            if ((flags & Output) != 0)
            {
                Drive(pins[line], level);
            }
        }

        return 0;
    }

    private int GetValues(int[] pins, Span<byte> values)
    {
        ulong bits = 0;
        for (int line = 0; line < pins.Length; line++)
        {
            bits |= Bit(values, 8, line) && Levels[pins[line]] ? 1UL << line : 0;
        }

        BitConverter.TryWriteBytes(values, bits);
        return 0;
    }

    private int SetValues(int[] pins, ReadOnlySpan<byte> values)
    {
        for (int line = 0; line < pins.Length; line++)
        {
            if (!Bit(values, 8, line))
            {
                continue;
            }

            if ((Flags[pins[line]] & Output) == 0)
            {
                return -1;
            }

            Drive(pins[line], Bit(values, 0, line));
        }

        return 0;
    }

    private void Drive(int pin, bool high)
    {
        Levels[pin] = high;
        Driven?.Invoke(pin, high);
    }

    private sealed record OpenFile(string Path, int[] Pins)
    {
        public BlockingCollection<(int, bool)> Edges { get; } = [];
    }
}
