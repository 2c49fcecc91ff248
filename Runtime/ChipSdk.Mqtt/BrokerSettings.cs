using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using ChipSdk.Hosting;
using Microsoft.Extensions.Configuration;
using MQTTnet;
using MQTTnet.Formatter;

namespace ChipSdk.Mqtt;

/// <summary>The configuration's section <c>Mqtt</c>.</summary>
internal sealed class BrokerSettings
{
    private const int PlainPort = 1883;
    private const int TlsPort = 8883;

    private static readonly Dictionary<string, KeyKind> s_keys = new()
    {
        ["Host"] = new("a host's name or address alone", text => Uri.CheckHostName(text) == UriHostNameType.Unknown ? null : text),
        ["Port"] = KeyKind.UpTo(ushort.MaxValue),
        ["Username"] = KeyKind.Text,
        ["Password"] = KeyKind.Text,
        ["Tls"] = KeyKind.Flag,
        ["CaFile"] = KeyKind.Text,
        ["Name"] = new("letters, digits, - and _", text => text.All(IsAllowedInName) ? text : null),
        ["DiscoveryPrefix"] = new("a topic without + or #", text => text.AsSpan().ContainsAny('+', '#') ? null : text),
    };

    private readonly X509Certificate2Collection _authorities = [];

    public string? Host { get; set; }

    public int? Port { get; set; }

    public string? Username { get; set; }

    public string? Password { get; set; }

    public bool? Tls { get; set; }

    public string? CaFile { get; set; }

    public string Name { get; set; } = string.Concat(Environment.MachineName.Where(IsAllowedInName));

    public string DiscoveryPrefix { get; set; } = "homeassistant";

    /// <summary>The start of each of the sign's topics.</summary>
    internal string Topic => $"chipsdk/{Name}/";

    public static BrokerSettings Read(IConfiguration configuration, string folder)
    {
        IConfigurationSection section = configuration.GetSection("Mqtt");
        var settings = new BrokerSettings();
        var binder = new KeyBinder();
        binder.Bind(section, s_keys, key => key.Bind(settings));

        // Spaces at its ends are a part of a password.
        settings.Password = settings.Password is null ? null : section["Password"];
        settings.Tls ??= settings.CaFile is not null || settings.Port == TlsPort;
        settings.Port ??= settings.Tls.Value ? TlsPort : PlainPort;
        if (settings is { Password: not null, Username: null })
        {
            binder.Report(section, "Username", "is missing, but there is a password.");
        }

        if (settings.CaFile is not null && settings.ImportAuthorities(Path.GetFullPath(settings.CaFile, folder)) is string problem)
        {
            binder.Report(section, "CaFile", $"must be a PEM file of certificates. {problem}");
        }

        binder.ThrowIfWrong("the broker");
        return settings;
    }

    public MqttClientOptions ToOptions() => new MqttClientOptionsBuilder()
        .WithTcpServer(Host, Port)
        .WithProtocolVersion(MqttProtocolVersion.V311)
        .WithClientId($"chipsdk-{Name}")
        .WithCredentials(Username, Password)
        .WithTlsOptions(tls => tls
            .UseTls(Tls == true)
            .WithTargetHost(Host)
            .WithTrustChain(_authorities.Count > 0 ? _authorities : null)
            .WithRevocationMode(X509RevocationMode.NoCheck))
        .WithWillTopic($"{Topic}status")
        .WithWillPayload("offline")
        .WithWillRetain()
        .Build();

    /// <summary>Home Assistant allows no others in a discovery topic.</summary>
    private static bool IsAllowedInName(char character) => char.IsAsciiLetterOrDigit(character) || character is '-' or '_';

    private string? ImportAuthorities(string path)
    {
        try
        {
            _authorities.ImportFromPemFile(path);
            return _authorities.Count > 0 ? null : $"'{path}' holds none.";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException)
        {
            return error.Message;
        }
    }
}
