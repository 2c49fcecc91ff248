namespace ChipSdk.Generator.Reading.Chips;

internal static class RegisterReader
{
    private const int MaxRegisters = 64;
    private const int MaxBytes = 256;

    /// <summary>What a <c>KeyScan</c> holds.</summary>
    private const int MaxKeyBytes = 16;
    private const int MaxKeys = MaxKeyBytes * 8;

    private static readonly string[] s_keyKeys =
        ["lines", "keysPerLine", "firstLine", "firstKey", "keyBits", "clearsOnRead", "interruptRow", "interruptKey"];

    public static EquatableArray<RegisterModel> Read(DefinitionValue? value)
    {
        IEnumerable<RegisterModel?> registers = (value?.Entries("register", MaxRegisters) ?? [])
            .Select(entry => ReadRegister(entry.Key, entry.Value));
        return [.. registers.OfType<RegisterModel>().OrderBy(register => register.Code.Symbols, StringComparer.Ordinal)];
    }

    private static RegisterModel? ReadRegister(DefinitionValue key, DefinitionValue value)
    {
        string? name = key.Name();
        if (value.Object(["code", "kind", "bytes", .. s_keyKeys, "summary"]) is not DefinitionObject register)
        {
            return null;
        }

        BitPattern? code = register.Require("code", "\"0101-0101\"")?.ByteCode();
        if (code is { Letters.Length: > 0 })
        {
            code = Codes.Refuse(register["code"]!, $"A register's code has no fields. In \"{code}\", write the bits of its first address.");
        }

        RegisterKind? kind = register["kind"] is DefinitionValue given
            ? given.OneOf([RegisterKind.Bytes, RegisterKind.Flag, RegisterKind.Keys])
            : RegisterKind.Bytes;
        if (name is null || code is null || kind is null)
        {
            return null;
        }

        var model = new RegisterModel(name, code, kind.Value, Bytes: 1, Lines: 0, KeysPerLine: 0, register.Summary());
        if (kind == RegisterKind.Keys)
        {
            return ReadKeys(register, model);
        }

        register.Refuse("belongs to a register whose `kind` is `keys`", s_keyKeys);
        return model with { Bytes = register["bytes"]?.Number(1, MaxBytes) ?? 1 };
    }

    private static RegisterModel? ReadKeys(DefinitionObject register, RegisterModel model)
    {
        int? lines = register.Require("lines", "2")?.Number(1, MaxKeys);
        int? keys = register.Require("keysPerLine", "8")?.Number(1, MaxKeys);
        int? bytes = register.Require("bytes", "2")?.Number(1, MaxKeyBytes);
        if (lines is null || keys is null || bytes is null)
        {
            return null;
        }

        int lineBits = bytes.Value * 8 / lines.Value;
        int[] keyBits = register["keyBits"]?.Numbers(MaxKeys, 0, MaxKeys - 1) ?? [];
        if (bytes * 8 % lines != 0 || lineBits < keys)
        {
            string message = $"{bytes} bytes cannot hold {lines} lines of {keys} keys. "
                + "Each line takes the same number of bits, with one for each key.";
            register["bytes"]!.Report(DefinitionRules.WrongValue, message);
        }
        else if (keyBits.Length > 0 && (keyBits.Length != keys || keyBits.Distinct().Count() != keys || keyBits.Max() >= lineBits))
        {
            register["keyBits"]!.Report(
                DefinitionRules.BadKeyBits,
                $"`keyBits` must give each of the {keys} keys of a line a bit of its own, from 0 to {lineBits - 1}.");
        }

        return model with
        {
            Bytes = bytes.Value,
            Lines = lines.Value,
            KeysPerLine = keys.Value,
            KeyBits = [.. keyBits],
            FirstLine = register["firstLine"]?.Number(0, MaxKeys) ?? model.FirstLine,
            FirstKey = register["firstKey"]?.Number(0, MaxKeys) ?? model.FirstKey,
            ClearsOnRead = register["clearsOnRead"]?.Flag() ?? model.ClearsOnRead,
            InterruptRow = register["interruptRow"]?.Number(0, ModeReader.MaxPins),
            InterruptKey = register["interruptKey"]?.Number(0, MaxKeys),
        };
    }
}
