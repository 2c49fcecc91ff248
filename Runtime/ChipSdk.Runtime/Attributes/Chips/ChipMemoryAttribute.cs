namespace ChipSdk;

/// <summary>Adds a RAM of bytes that an I2C or SPI chip has beside its display RAM.</summary>
/// <param name="name">Its name. The generated methods are <c>Write</c> and <c>Read</c>, each followed by this.</param>
/// <param name="write">
/// The bytes before the data of a write, ending in an <c>a</c> for each address bit. An inherited memory may leave it out.
/// </param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ChipMemoryAttribute(string name, string? write = null) : Attribute
{
    /// <summary>The memory's name.</summary>
    public string Name { get; } = name;

    /// <summary>The bytes before the data of a write.</summary>
    public string? Write { get; } = write;

    /// <summary>The bytes that are sent before a read. Leave it out if the memory cannot be read.</summary>
    public string? Read { get; set; }

    /// <summary>Its size, from 1 to 256. By default it has the addresses of display RAM.</summary>
    public int Words { get; set; }

    /// <summary>The byte that a panel puts in every word at start-up. By default a panel leaves the memory alone.</summary>
    public int Fill { get; set; }

    /// <summary>Makes it the memory that says which LEDs may light, with a bit for each in this order. A panel enables those that it uses.</summary>
    public RamOrder Enables { get; set; }

    /// <summary>The commands, with all their fields, that must be sent before it is written or read.</summary>
    public string[]? Before { get; set; }

    /// <summary>The eight bits of a word, with the letters of its <see cref="FieldAttribute"/>s. By default a word is a plain byte.</summary>
    public string? Word { get; set; }

    /// <summary>What it holds, for its documentation.</summary>
    public string? Summary { get; set; }
}
