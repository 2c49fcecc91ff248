using System.Reflection;
using System.Security.Cryptography;
using System.Text;

namespace ChipSdk.Generator.Tests.Reading.Chips;

/// <summary>The frozen definitions of one release, built with a program that uses them.</summary>
internal sealed class FrozenRelease(string program, (string Path, string Text)[] definitions, string attributes)
{
    private readonly Assembly _built = GeneratorRun.Of([program], definitions).AssertClean().Load();

    /// <summary>The SHA-256 of its files.</summary>
    public string Hash
    {
        get
        {
            string text = string.Concat(definitions.Select(file => file.Text)) + attributes;
            return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n"))));
        }
    }

    public Type TypeOf(string name) => _built.GetType($"Frozen.{name}", throwOnError: true)!;

    public T Describe<T>(string name) => (T)TypeOf(name).GetProperty("Description")!.GetValue(null)!;
}
