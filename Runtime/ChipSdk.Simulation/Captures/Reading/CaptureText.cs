namespace ChipSdk.Simulation.Captures;

/// <summary>A capture's text. It leaves the stream open.</summary>
internal sealed class CaptureText(Stream stream) : StreamReader(stream, bufferSize: CaptureFile.HeadLength, leaveOpen: true)
{
    /// <summary>Whether the last block that was read ends inside a line. At the end of the text, that line may be cut short.</summary>
    public bool EndsInsideLine { get; private set; }

    public override int Read(char[] buffer, int index, int count)
    {
        int length = base.Read(buffer, index, count);
        if (length > 0)
        {
            EndsInsideLine = buffer[index + length - 1] is not ('\r' or '\n');
        }

        return length;
    }
}
