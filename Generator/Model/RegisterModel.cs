namespace ChipSdk.Generator.Model;

/// <summary>The names are those of <c>ChipSdk.RegisterKind</c>.</summary>
internal enum RegisterKind
{
    Bytes,
    Flag,
    Keys,
}

/// <summary>Something other than display RAM that an I2C chip lets the host read.</summary>
internal sealed record RegisterModel(string Name, BitPattern Code, RegisterKind Kind, int Bytes, int Lines, int KeysPerLine, string Summary)
{
    public string MethodName => "Read" + Name;
}
