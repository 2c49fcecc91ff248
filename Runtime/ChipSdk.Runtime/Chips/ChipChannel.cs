namespace ChipSdk;

/// <summary>One chip's framing on its wires. Hold <see cref="Gate"/> around every use.</summary>
internal sealed class ChipChannel(Wires wires, int number)
{
    public Framing Framing { get; } = Framing.For(wires.Chips[number], wires);

    public ChipDescription Chip => Framing.Chip;

    public object Gate => wires.Gates[number];

    public KnownRam KnownRam => wires.Rams[number];

    public ChipIOException Failure(string operation, string cause) => wires.Explain([number], operation, new IOException(cause));

    public void CheckCanRead() => wires.CheckCanRead(number);

    public void Send(ReadOnlySpan<CommandCode> commands)
    {
        Span<byte> buffer = stackalloc byte[Framing.BytesForCommands(commands.Length)];
        while (!commands.IsEmpty)
        {
            Transfer(Framing.FirstCommands(commands, buffer, out int count), Operation.Command);
            commands = commands[count..];
        }
    }

    public void Transfer(in SerialFrame frame, string operation) => wires.Transfer([number], frame, operation);

    /// <summary>Sends a request and reads the answer, less the dummy bytes that lead it.</summary>
    public void Ask(scoped in SerialFrame request, Span<byte> answer, string operation)
    {
        Span<byte> received = stackalloc byte[Framing.DummyBytes + answer.Length];
        Transfer(request with { Received = received }, operation);
        received[Framing.DummyBytes..].CopyTo(answer);
    }

    /// <summary>Reads a register or a further RAM. It takes the gate itself, so that nothing comes between the commands and the request.</summary>
    public void AskWithCode(ReadOnlySpan<CommandCode> before, CommandCode request, Span<byte> answer, string operation)
    {
        CheckCanRead();
        lock (Gate)
        {
            Send(before);
            Ask(ByteFraming.Encode(request, [], stackalloc byte[Framing.OverheadBytes]), answer, operation);
        }
    }
}
