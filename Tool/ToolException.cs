namespace ChipSdk.Tool;

/// <summary>A mistake that the user can put right. It ends the command with its message, on one line.</summary>
internal sealed class ToolException(string message) : Exception(message);
