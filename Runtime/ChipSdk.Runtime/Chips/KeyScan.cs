using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>The keys that a chip saw pressed since they were last read.</summary>
public readonly record struct KeyScan
{
    /// <summary>The most bytes that a key register may have.</summary>
    internal const int MaxBytes = 16;

    private readonly UInt128 _pressed;

    internal KeyScan(RegisterDescription register, ReadOnlySpan<byte> bytes)
    {
        Lines = register.Lines;
        KeysPerLine = register.KeysPerLine;
        int bytesPerLine = bytes.Length / Lines;
        for (int line = 0; line < Lines; line++)
        {
            for (int key = 0; key < KeysPerLine; key++)
            {
                if ((bytes[(line * bytesPerLine) + (key / 8)] & (1 << (key % 8))) != 0)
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

    /// <summary>Whether any key was pressed.</summary>
    public bool Any => _pressed != 0;

    /// <summary>Whether one key was pressed. Both numbers are the datasheet's: K3 on KS0 is line 0, key 3.</summary>
    /// <param name="line">The scan line, from 0.</param>
    /// <param name="key">The key input, from 1.</param>
    public bool IsPressed(int line, int key)
    {
        Argument.CheckRange(line, 0, Lines - 1);
        Argument.CheckRange(key, 1, KeysPerLine);
        return ((_pressed >> ((line * KeysPerLine) + key - 1)) & 1) != 0;
    }

    /// <summary>Lists the pressed keys, such as <c>KS0 K3, KS2 K13</c>.</summary>
    public override string ToString()
    {
        var names = new List<string>();
        for (int line = 0; line < Lines; line++)
        {
            for (int key = 1; key <= KeysPerLine; key++)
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
