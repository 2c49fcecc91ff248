using System.Drawing;
using System.Globalization;
using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Bmp;
using Sdcb.SimdCodecs.Gif;
using Sdcb.SimdCodecs.Jpeg;
using Sdcb.SimdCodecs.Png;
using Sdcb.SimdCodecs.Pnm;
using Sdcb.SimdCodecs.Webp;

namespace ChipSdk.Signs.Images;

/// <summary>Turns a file into pictures that are upright and at their final size. Sdcb.SimdCodecs decodes them.</summary>
internal static class ImageDecoder
{
    private const int MaxPictures = 10_000;
    private const int PngInterlacing = 28;

    // Room for a file's header, comments and colour profile, beside its pixels.
    private const int MaxExtraBytes = 16 << 20;

    // The most that a decoder takes for a pixel when it cannot work row by row, and that we take for a pixel of the result.
    private const int WorkingBytes = 12;

    private static readonly ImageDecoderRegistration[] s_codecs =
    [
        PngImageDecoder.Registration,
        JpegImageDecoder.Registration,
        GifImageDecoder.Registration,
        BmpImageDecoder.Registration,
        WebpImageDecoder.Registration,
        PnmImageDecoder.Registration,
    ];

    /// <summary>Half of the machine's memory, or of its container's, which leaves room for all else that runs there.</summary>
    public static long UsableMemory => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;

    public static List<(ScaledImage Image, TimeSpan Delay)> Decode(Stream stream, ImageOptions options, bool isAnimation, long memory)
    {
        int maxBytes = (int)Math.Min(memory / 3, (options.MaxPixels * Raster.BytesPerPixel) + MaxExtraBytes);
        byte[] file = FileBytes.Read(stream, maxBytes) ?? throw new InvalidDataException($"The file is larger than {maxBytes >> 20} MiB.");
        ImageDecoderRegistration codec = s_codecs.FirstOrDefault(codec => codec.CanDecode(file))
            ?? throw new InvalidDataException(
                file.Length == 0 ? "The file is empty." : "This is not a PNG, JPEG, GIF, BMP, WebP or PBM image.");
        GuardedJpeg? jpeg = codec.Format == ImageFormat.Jpeg ? new GuardedJpeg(file) : null;
        file = jpeg?.Bytes ?? file;
        ImageEnds.Check(codec.Format, file);
        if (!codec.TryReadInfo(file, out ImageInfo info))
        {
            throw Damaged(FindCause(codec, file, DecodeOptions.Default));
        }

        int count = isAnimation ? info.FrameCount : 1;
        Size size = ScaledImage.SizeFor(info.SwapsDimensions ? new(info.Height, info.Width) : new(info.Width, info.Height), options);
        var how = new DecodeOptions { ApplyOrientation = true, ScaleDenominator = ShrinkFactor(info, size) };
        (int width, int height) = how.GetOutputSize(info);
        bool goesRowByRow = codec.Format == ImageFormat.Png && file[PngInterlacing] == 0 && info.FrameCount == 1;
        double decoding = (double)info.Width * info.Height * (jpeg?.FindBytesInAPixel() ?? (goesRowByRow ? 0 : WorkingBytes));
        double results = ((double)width * height * Raster.BytesPerPixel) + ((double)count * size.Width * size.Height * WorkingBytes);
        CheckSize(info, count, options.MaxPixels, ((jpeg is null ? 1.0 : 2.0) * file.Length) + decoding + results, memory);
        if (jpeg?.HasUnreadData() == true)
        {
            throw Damaged("a part of it is missing");
        }

        var raster = new Raster(new Size(width, height));
        if (count == 1)
        {
            return codec.TryDecodeInto(file, raster.Bytes, 0, PixelFormat.Rgba32, how, CancellationToken.None)
                ? [(new ScaledImage(raster, size, options), TimeSpan.FromSeconds(1))]
                : throw Damaged(FindCause(codec, file, how));
        }

        using IImageFrameReader frames = codec.TryOpenFrames!(file, out IImageFrameReader? opened) ? opened : throw Damaged();
        List<(ScaledImage, TimeSpan)> pictures = [];
        for (int index = 0; index < frames.FrameCount; index++)
        {
            if (!frames.TryGetFrameInfo(index, out ImageFrameInfo frame)
                || !frames.TryDecodeFrameInto(index, raster.Bytes, 0, PixelFormat.Rgba32, how))
            {
                throw Damaged();
            }

            // Browsers slow a picture with no time, or a hundredth of a second, to a tenth, and files rely on it.
            TimeSpan delay = frame.Duration is { TotalMilliseconds: > 10 } stated ? stated : TimeSpan.FromMilliseconds(100);
            pictures.Add((new ScaledImage(raster, size, options), delay));
        }

        return pictures;
    }

    public static InvalidDataException Damaged(string? cause = null) =>
        new($"The image is cut short or damaged ({cause ?? "a picture cannot be read"}). Copy it again, or save it again as a plain PNG.");

    /// <summary>The decoder halves a large image, for as long as enough pixels remain to make each of the result's a fair mean.</summary>
    private static int ShrinkFactor(ImageInfo info, Size size)
    {
        const int SmallImage = 1_000_000;
        const int PixelsInAMean = 4;
        (int width, int height) = info.SwapsDimensions ? (info.Height, info.Width) : (info.Width, info.Height);
        int most = Math.Min(width / size.Width, height / size.Height) / PixelsInAMean;
        int factor = 1;
        while (2 * factor <= most && (long)(width / factor) * (height / factor) > SmallImage)
        {
            factor *= 2;
        }

        return factor;
    }

    private static void CheckSize(ImageInfo info, int count, int maxPixels, double bytes, long memory)
    {
        string subject = $"{(count == 1 ? "The image is" : $"The animation has {count} pictures of")} {info.Width} × {info.Height}";
        if (count > MaxPictures)
        {
            throw new InvalidDataException($"The animation has more than {MaxPictures} pictures.");
        }

        if ((double)info.Width * info.Height * count > maxPixels)
        {
            string limit = (maxPixels / 1e6).ToString("0.######", CultureInfo.InvariantCulture);
            throw new InvalidDataException($"{subject}, but may have at most {limit} megapixels in all.");
        }

        if (bytes > memory)
        {
            throw new InvalidDataException(
                $"{subject}, and may need {(long)bytes >> 20} MiB of memory. This machine can spare {memory >> 20} MiB. Make it smaller.");
        }
    }

    /// <summary>Only the decoder's slower form says why it fails.</summary>
    private static string? FindCause(ImageDecoderRegistration codec, byte[] file, DecodeOptions how)
    {
        try
        {
            codec.Decode!(file, how, CancellationToken.None).Dispose();
            return null;
        }
        catch (InvalidDataException error)
        {
            return Excerpt.Printable(error.Message).TrimEnd('.');
        }
    }
}
