using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Jpeg;
using static ChipSdk.Signs.Images.ImageEnds;

namespace ChipSdk.Signs.Images;

/// <summary>
/// A JPEG with a run of ones after each piece of coded data. No Huffman code is all ones, so a piece that lacks a part runs into an
/// error there, and a whole one stops before it. The decoder has no strict mode, and would fill the part in.
/// </summary>
internal sealed class GuardedJpeg
{
    private const byte ProgressiveFrame = 0xC2;
    private const byte FirstRestart = 0xD0;
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;
    private const byte NumberOfLines = 0xDC;

    // Each scan costs a pass over the whole picture. Real files have about ten.
    private const int MaxScans = 100;

    // What an encoder may leave after a scan's last block.
    private const int Slack = 16;

    /// <summary>Where the first scan's data is cut for a trial, if it is long enough.</summary>
    private readonly int? _trialCut;

    private readonly int _scans;
    private readonly bool _hasRestarts;
    private readonly bool _isProgressive;

    public GuardedJpeg(byte[] file)
    {
        List<int> ends = [];
        int restarts = 0;
        int offset = NextMarker(file, 2);
        while (file[offset + 1] is byte marker and not EndOfImage)
        {
            bool isRestart = IsRestart(marker);
            if (isRestart && marker != FirstRestart + (restarts++ % 8))
            {
                throw ImageDecoder.Damaged("a part of it is missing");
            }

            int start = offset + 2 + (isRestart ? 0 : (At(file, offset + 2) << 8) | At(file, offset + 3));
            offset = NextMarker(file, start);

            // Any number of 0xFF may stand before a marker. They are no part of the data.
            int end = file.AsSpan(0, offset).TrimEnd((byte)0xFF).Length;
            if (marker == StartOfScan || (isRestart && end > start))
            {
                _trialCut ??= _scans == 0 && end - Slack > start ? end - Slack : null;

                // The decoder looks only seven bytes ahead for a restart. A scan's end has room for twice the ones.
                ends.AddRange(IsRestart(file[offset + 1]) ? [end] : [end, end]);
            }

            _hasRestarts |= isRestart;
            _isProgressive |= marker == ProgressiveFrame;
            restarts = isRestart ? restarts : 0;
            if (marker == StartOfScan && ++_scans > MaxScans)
            {
                throw new InvalidDataException("The JPEG has too many scans.");
            }
        }

        Bytes = new byte[offset + 2 + (ends.Count * Ones.Length)];
        using var writer = new MemoryStream(Bytes);
        int copied = 0;
        foreach (int end in ends)
        {
            writer.Write(file.AsSpan(copied..end));
            writer.Write(Ones);
            copied = end;
        }

        writer.Write(file.AsSpan(copied..(offset + 2)));
    }

    public byte[] Bytes { get; }

    private static ReadOnlySpan<byte> Ones => [0xFF, 0, 0xFF, 0, 0xFF, 0];

    /// <summary>Returns what the decoder holds for each pixel: two bytes a sample, unless it can go row by row.</summary>
    public double FindBytesInAPixel()
    {
        IEnumerable<int> blocks = JpegDecoder.ReadInfo(Bytes).ComponentInfo.Select(each => each.HorizontalSampling * each.VerticalSampling);
        return _isProgressive || _scans > 1 ? 2.0 * blocks.Sum() / blocks.Max() : 0;
    }

    /// <summary>Tells whether the decoder leaves data unread, as it does in silence once damage has put it out of step.</summary>
    public bool HasUnreadData()
    {
        if (!_isProgressive && !_hasRestarts)
        {
            return false;
        }

        // A last marker that is wrong must be found.
        Bytes[^1] = NumberOfLines;
        bool stopsEarly = Decodes(Bytes);
        Bytes[^1] = EndOfImage;

        // The first scan has the whole picture in little, and must not do without its last bytes. The others only add detail.
        return stopsEarly
            || (!_hasRestarts && _trialCut is int cut && Decodes([.. Bytes.AsSpan(0, cut), .. Ones, .. Ones, 0xFF, EndOfImage]));
    }

    private static bool Decodes(byte[] file)
    {
        var toOnePixel = new DecodeOptions { ScaleDenominator = 1 << 16 };
        return JpegImageDecoder.Registration.TryDecodeInto(file, new byte[4], 0, PixelFormat.Rgba32, toOnePixel, CancellationToken.None);
    }

    private static bool IsRestart(byte marker) => marker is >= FirstRestart and < FirstRestart + 8;

    /// <summary>Passes over coded data, in which 0xFF is followed by 0.</summary>
    private static int NextMarker(byte[] file, int offset)
    {
        while (At(file, offset) != 0xFF || At(file, offset + 1) is 0 or 1 or 0xD8 or 0xFF)
        {
            offset++;
        }

        return offset;
    }
}
