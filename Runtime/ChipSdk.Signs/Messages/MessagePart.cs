using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>A piece of a message's line: some text, or an icon. A string, a <see cref="Frame"/> and a <see cref="Sprite"/> each convert to one.</summary>
public sealed class MessagePart
{
    /// <summary>Creates a piece of text, by default in the message's colour and font. No character in it is a command.</summary>
    public MessagePart(string text, Color? color = null, Font? font = null)
    {
        Text = Check.NotNull(text);
        Color = color;
        Font = font;
    }

    /// <summary>Creates an icon. It keeps the frame itself, not a copy. A one-colour icon takes the message's colour.</summary>
    public MessagePart(Frame icon)
        : this(new Sprite(TimeSpan.FromSeconds(1), Check.NotNull(icon)))
    {
    }

    /// <summary>Creates a moving icon. A one-colour icon takes the message's colour.</summary>
    public MessagePart(Sprite icon) => Icon = Check.NotNull(icon);

    /// <summary>The colour of this part alone, or null for the message's. It tints an icon that has colours of its own.</summary>
    public Color? Color { get; init; }

    internal string Text { get; } = "";

    internal Font? Font { get; }

    internal Sprite? Icon { get; }

    /// <summary>Makes a part from text, in the message's colour and font.</summary>
    public static implicit operator MessagePart(string text) => new(text);

    /// <summary>Makes a part from an icon.</summary>
    public static implicit operator MessagePart(Frame icon) => new(icon);

    /// <summary>Makes a part from a moving icon.</summary>
    public static implicit operator MessagePart(Sprite icon) => new(icon);

    internal TextRun ToRun(Font font, MessageLayout layout = MessageLayout.Line)
    {
        Rgb? color = Color is Color own ? Rgb.Of(own) : null;
        string text = layout == MessageLayout.Line ? Text.ReplaceLineEndings(" ") : Text;
        return Icon is null ? new TextRun(text, Font ?? font, color) : TextRun.Of(Icon.FrameAt, color);
    }
}
