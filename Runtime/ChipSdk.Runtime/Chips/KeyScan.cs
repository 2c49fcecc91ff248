namespace ChipSdk;

/// <summary>The keys that a chip reports: those pressed since the last read, or on some chips those that are down.</summary>
public readonly record struct KeyScan
{
    private readonly UInt128 _pressed;

    internal KeyScan(RegisterDescription register, ReadOnlySpan<byte> bytes)
    {
        Lines = register.Lines;
        KeysPerLine = register.KeysPerLine;
        FirstLine = register.FirstLine;
        FirstKey = register.FirstKey;
        for (int line = 0; line < Lines; line++)
        {
            for (int key = 0; key < KeysPerLine; key++)
            {
                int bit = register.BitOfKey(FirstLine + line, FirstKey + key);
                if ((bytes[bit / 8] & (1 << (bit % 8))) != 0)
                {
                    _pressed |= UInt128.One << ((line * KeysPerLine) + key);
                }
            }
        }
    }

    /// <summary>The number of scan lines.</summary>
    public int Lines { get; }

    /// <summary>The number of keys on each scan line.</summary>
    public int KeysPerLine { get; }

    /// <summary>The datasheet's number for the first scan line.</summary>
    public int FirstLine { get; }

    /// <summary>The datasheet's number for the first key of a line.</summary>
    public int FirstKey { get; }

    /// <summary>Whether any key was pressed.</summary>
    public bool Any => _pressed != 0;

    /// <summary>Whether one key was pressed. Both numbers are the datasheet's: K3 on KS0 is line 0, key 3.</summary>
    /// <param name="line">The scan line, from <see cref="FirstLine"/>.</param>
    /// <param name="key">The key input, from <see cref="FirstKey"/>.</param>
    public bool IsPressed(int line, int key)
    {
        Argument.CheckRange(line, FirstLine, FirstLine + Lines - 1);
        Argument.CheckRange(key, FirstKey, FirstKey + KeysPerLine - 1);
        return ((_pressed >> (((line - FirstLine) * KeysPerLine) + key - FirstKey)) & 1) != 0;
    }

    /// <summary>Lists the pressed keys, such as <c>KS0 K3, KS2 K13</c>.</summary>
    public override string ToString()
    {
        var names = new List<string>();
        for (int line = FirstLine; line < FirstLine + Lines; line++)
        {
            for (int key = FirstKey; key < FirstKey + KeysPerLine; key++)
            {
                if (IsPressed(line, key))
                {
                    names.Add($"KS{line} K{key}");
                }
            }
        }

        return Any ? string.Join(", ", names) : "no key";
    }
}
