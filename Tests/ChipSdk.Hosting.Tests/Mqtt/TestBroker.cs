using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace ChipSdk.Hosting.Tests.Mqtt;

/// <summary>A broker on a free port of 127.0.0.1, which admits one user and notes what is published. A restart loses nothing retained.</summary>
internal sealed class TestBroker : IDisposable
{
    private readonly MqttServer _server;

    public TestBroker(X509Certificate2? certificate = null)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Port = ((IPEndPoint)probe.LocalEndpoint).Port;
        }

        var options = new MqttServerOptionsBuilder();
        options = certificate is null
            ? options.WithDefaultEndpoint().WithDefaultEndpointPort(Port)
            : options.WithEncryptedEndpoint().WithEncryptedEndpointPort(Port).WithEncryptionCertificate(certificate);
        _server = new MqttServerFactory().CreateMqttServer(options
            .WithDefaultEndpointBoundIPAddress(IPAddress.Loopback)
            .WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            .WithEncryptedEndpointBoundIPAddress(IPAddress.Loopback)
            .WithEncryptedEndpointBoundIPV6Address(IPAddress.None)
            .Build());
        _server.ValidatingConnectionAsync += client =>
        {
            bool isKnown = client is { UserName: "house", Password: " two words " };
            client.ReasonCode = isKnown ? MqttConnectReasonCode.Success : MqttConnectReasonCode.BadUserNameOrPassword;
            return Task.CompletedTask;
        };
        _server.InterceptingPublishAsync += publication =>
        {
            MqttApplicationMessage message = publication.ApplicationMessage;
            Published.Enqueue($"{message.Topic}{(message.Retain ? " (retained)" : "")} {message.ConvertPayloadToString()}");
            return Task.CompletedTask;
        };
    }

    public int Port { get; }

    public ConcurrentQueue<string> Published { get; } = new();

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var timeLimit = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!condition())
        {
            await Task.Delay(10, timeLimit.Token);
        }
    }

    public Task StartAsync() => _server.StartAsync();

    public async Task RestartAsync()
    {
        IList<MqttApplicationMessage> retained = await _server.GetRetainedMessagesAsync();
        await _server.StopAsync(new MqttServerStopOptions());
        Published.Clear();
        _server.LoadingRetainedMessageAsync += loading =>
        {
            loading.LoadedRetainedMessages = [.. retained];
            return Task.CompletedTask;
        };
        await _server.StartAsync();
    }

    public Task PublishAsync(string topic, string payload, bool retain = false) => _server.InjectApplicationMessage(new InjectedMqttApplicationMessage(
        new MqttApplicationMessageBuilder().WithTopic($"chipsdk/hall/{topic}").WithPayload(payload).WithRetainFlag(retain).Build()));

    /// <summary>Waits for a publication whose topic and payload begin so, and returns the rest of it.</summary>
    public async Task<string> HearAsync(string start)
    {
        string? Find() => Published.FirstOrDefault(line => line.StartsWith(start, StringComparison.Ordinal));
        await UntilAsync(() => Find() is not null);
        return Find()![start.Length..];
    }

    public void Dispose() => _server.Dispose();
}
