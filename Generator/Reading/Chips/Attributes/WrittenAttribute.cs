using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Attributes;

/// <summary>One of a chip's attributes, such as <c>RamMode</c>, with all that it can take and the arguments that its author wrote.</summary>
internal sealed record WrittenAttribute(string Name, int Place, IReadOnlyList<string> Parameters, IReadOnlyList<Member> Arguments)
{
    /// <summary>What messages call it.</summary>
    public string Title => $"[{Name}]";

    public Member? Find(string name) => Arguments.FirstOrDefault(argument => argument.Key == name);
}
