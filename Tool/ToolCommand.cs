using System.CommandLine;

namespace ChipSdk.Tool;

internal abstract class ToolCommand(Host host, string name, string description) : Command(name, description)
{
    /// <summary>Arguments that the help shows after the command's name, the most usual first.</summary>
    public abstract string[] Examples { get; }

    protected Host Host => host;

    protected void AddOptions(params IEnumerable<Option> options)
    {
        foreach (Option option in options)
        {
            Add(option);
        }
    }
}
