namespace ChipSdk;

/// <summary>What to draw for the typographic characters that word processors and web feeds put into text.</summary>
internal static class PlainForms
{
    /// <summary>Returns the character that stands in where a font lacks <paramref name="scalar"/>, or else the scalar itself.</summary>
    public static int Of(int scalar) => scalar switch
    {
        '‘' or '’' or '‚' or '‛' or '′' or 'ʼ' => '\'',
        '“' or '”' or '„' or '‟' or '″' => '"',
        '‹' => '<',
        '›' => '>',

        // Hyphens and dashes of every length, and the minus sign.
        (>= '\u2010' and <= '\u2015') or '\u2212' => '-',

        // No-break spaces, and spaces of every width.
        '\t' or '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => ' ',

        // Greek mu is the micro sign, the ångström sign is Å, and D with a stroke is eth.
        '\u03BC' => 'µ',
        '\u212B' => 'Å',
        '\u0110' => 'Ð',
        _ => scalar,
    };

    /// <summary>Tells whether a character only steers layout: a soft hyphen, a joiner, a direction mark, a variation selector or a byte order mark.</summary>
    public static bool IsInvisible(int scalar) => scalar is
        '\u00AD' or '\u034F' or '\u061C' or '\uFEFF'
        or (>= '\u200B' and <= '\u200F') or (>= '\u202A' and <= '\u202E') or (>= '\u2060' and <= '\u2069')
        or (>= '\u180B' and <= '\u180F') or (>= '\uFE00' and <= '\uFE0F') or (>= 0xE0100 and <= 0xE01EF);
}
