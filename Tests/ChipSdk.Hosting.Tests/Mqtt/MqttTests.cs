using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;
using ChipSdk.Boards;
using ChipSdk.Mqtt;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting.Tests.Mqtt;

public sealed class MqttTests : IDisposable
{
    private const string Online = "chipsdk/hall/status (retained) online";

    private readonly Log _log = new();
    private TestBroker _broker = new();
    private IHost? _host;

    private HostedSign Sign => _host!.Services.GetRequiredService<HostedSign>();

    public void Dispose()
    {
        _host?.Dispose();
        _broker.Dispose();
    }

    [Fact]
    public async Task TopicsDriveTheSignAndItAnswers()
    {
        await ConnectAsync();

        await _broker.PublishAsync("messages/home/door", "Door open\n");
        await _broker.PublishAsync("messages", """{"id": "tea", "text": "Tea"}""");
        await _broker.PublishAsync("messages", """{"id": "bin", "text": "Bins"}""");
        await _broker.PublishAsync("messages/tea", "");
        await _broker.PublishAsync("alerts", """{"text": "Ding", "hold": 600}""");
        await _broker.PublishAsync("messages", """{"txt": "Oops"}""");
        await _broker.PublishAsync("alerts", new string('x', 32_001));
        await _broker.PublishAsync("display/set", """{"on": false, "brightness": 3}""");

        await _broker.HearAsync("""chipsdk/hall/display (retained) {"on":false,"brightness":3}""");
        Assert.Equal(["bin Bins", "home/door Door open"], Sign.Messages.GetEntries().Select(entry => $"{entry.Message.Id} {entry.Message.Text}").Order());
        Assert.Equal("Ding", Assert.Single(Sign.Alerts.GetEntries()).Message.Text);
        Assert.StartsWith("The field 'txt' is unknown", await _broker.HearAsync("chipsdk/hall/errors chipsdk/hall/messages: "));
        Assert.StartsWith("The payload has 32001 bytes", await _broker.HearAsync("chipsdk/hall/errors chipsdk/hall/alerts: "));

        await _host!.StopAsync();
        await _broker.HearAsync("chipsdk/hall/status (retained) offline");
    }

    // The names are those of Home Assistant's schemas for device discovery, a template light, notify and event.
    [Fact]
    public async Task TheSignIsAnnouncedAndItsKeysArriveWhereItSays()
    {
        await ConnectAsync();
        JsonNode device = JsonNode.Parse(await _broker.HearAsync("homeassistant/device/chipsdk_hall/config (retained) "))!;
        JsonObject parts = device["components"]!.AsObject();
        var simulator = Sign.Panel.Simulator!;
        string key = $"{parts["key_Key5"]!["state_topic"]} ";

        simulator.PressKey("Key5");
        await _broker.HearAsync(key + """{"event_type":"press"}""");
        simulator.ReleaseKey("Key5");
        await _broker.HearAsync(key + """{"event_type":"release"}""");

        Assert.Equal(["device", "origin", "availability_topic", "components"], device.AsObject().Select(pair => pair.Key));
        Assert.Equal("chipsdk/hall/status", (string?)device["availability_topic"]);
        Assert.Equal(["light", "notify", .. Enumerable.Repeat("event", 16)], parts.Select(part => (string)part.Value!["platform"]!));
        Assert.Distinct(parts.Select(part => (string)part.Value!["unique_id"]!));
        Assert.Equal("chipsdk/hall/display/set", (string?)parts["display"]!["command_topic"]);
        Assert.Equal("chipsdk/hall/alerts", (string?)parts["alert"]!["command_topic"]);
    }

    [Fact]
    public async Task ItOutlivesABrokerThatStartsLateAndRestartsAndNothingRetainedPlaysAgain()
    {
        await StartAsync();
        await _log.HearAsync("The sign goes on without the broker");
        await _broker.StartAsync();
        await _broker.HearAsync(Online);
        await _broker.PublishAsync("alerts", """{"id": "bell", "text": "Ding", "hold": 600}""", retain: true);
        await _broker.PublishAsync("display/set", """{"brightness": 3}""", retain: true);
        await _broker.PublishAsync("messages/tea", "Tea", retain: true);
        await TestBroker.UntilAsync(() => Sign.Messages.Count == 1);
        Assert.True(Sign.Remove("bell") & Sign.Remove("tea"));
        Sign.Display.Brightness = 9;

        await _broker.RestartAsync();
        await _broker.HearAsync(Online);
        await _broker.HearAsync("homeassistant/device/chipsdk_hall/config");
        await _broker.PublishAsync("messages/last", "Last");
        await TestBroker.UntilAsync(() => Sign.Messages.GetEntries().Any(entry => entry.Message.Id == "last"));

        Assert.Equal((1, 0, 9), (Sign.Messages.Count, Sign.Alerts.Count, Sign.Display.Brightness));
    }

    [Fact]
    public async Task AWrongMessageThatWasRetainedBeforeTheSignCameIsAnswered()
    {
        await _broker.StartAsync();
        await _broker.PublishAsync("messages/tea", """{"txt": "Tea"}""", retain: true);

        await StartAsync();

        Assert.StartsWith("The field 'txt' is unknown", await _broker.HearAsync("chipsdk/hall/errors chipsdk/hall/messages/tea: "));
    }

    [Fact]
    public async Task ARetainedMessageThatIsDoneStaysAwayAfterOthersOnItsTopic()
    {
        await StartAsync("Mqtt:Host=");
        var commands = new SignCommands(Sign);
        byte[] bins = Encoding.UTF8.GetBytes("""{"id": "bins", "text": "Bins"}""");
        commands.Run("messages", bins, isReplayed: true);
        Sign.Remove("bins");

        commands.Run("messages", Encoding.UTF8.GetBytes("Tea"), isReplayed: false);
        commands.Run("messages", bins, isReplayed: true);

        Assert.Equal("Tea", Assert.Single(Sign.Messages.GetEntries()).Message.Text);
    }

    [Fact]
    public async Task ARetainedMessageThatWasRestoredKeepsItsRemainingLifetime()
    {
        await StartAsync("Mqtt:Host=");
        Sign.Add(new MessageData { Id = "tea", Text = "Tea", Lifetime = 600 });

        new SignCommands(Sign).Run("messages/tea", Encoding.UTF8.GetBytes("""{"text": "Tea", "lifetime": 3600}"""), isReplayed: true);

        Assert.InRange(HostedSign.DataOf(Assert.Single(Sign.Messages.GetEntries())).Lifetime!.Value, 1, 600);
    }

    [Theory]
    [InlineData("messages")]
    [InlineData("messages/")]
    public async Task ARetainedMessageIsAddedOnceHoweverOftenTheProgramStarts(string topic)
    {
        await StartAsync("Mqtt:Host=");

        new SignCommands(Sign).Run(topic, Encoding.UTF8.GetBytes("Tea"), isReplayed: true);
        new SignCommands(Sign).Run(topic, Encoding.UTF8.GetBytes("Tea"), isReplayed: true);

        Assert.Equal("Tea", Assert.Single(Sign.Messages.GetEntries()).Message.Text);
        Assert.Empty(_log.Lines);
    }

    [Fact]
    public async Task AWrongPasswordIsNamedAndNotLogged()
    {
        await _broker.StartAsync();
        await StartAsync("Mqtt:Password=guess");

        await _log.HearAsync("It refused the sign: BadUserNameOrPassword");
        Assert.DoesNotContain(_log.Lines, line => line.Contains("guess", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("127.0.0.1", true, "Connected")]
    [InlineData("127.0.0.1", false, "certificate")]
    [InlineData("127.0.0.2", true, "certificate")]
    public async Task TlsNeedsATrustedCertificateWithTheBrokersName(string name, bool isTrusted, string logged)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Test broker", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(name));
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using X509Certificate2 certificate = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null, X509KeyStorageFlags.Exportable);
        string file = Path.GetTempFileName();
        File.WriteAllText(file, certificate.ExportCertificatePem());
        _broker.Dispose();
        _broker = new TestBroker(certificate);
        await _broker.StartAsync();

        await StartAsync(isTrusted ? $"Mqtt:CaFile={file}" : "Mqtt:Tls=true");
        File.Delete(file);

        await TestBroker.UntilAsync(() => !_log.Lines.IsEmpty);
        Assert.Contains(logged, _log.Lines.First());
    }

    [Fact]
    public async Task EachWrongKeyIsNamed()
    {
        Exception error = await Assert.ThrowsAnyAsync<Exception>(() =>
            StartAsync("Mqtt:Host=mqtt://x:1883", "Mqtt:Port=0", "Mqtt:Name=a/b", "Mqtt:User=me", "Mqtt:Username=", "Mqtt:CaFile=none.pem"));

        Assert.All(["Host is", "Port is", "Name is", "User is unknown", "Username is missing", "CaFile must"], key => Assert.Contains($"Mqtt:{key}", error.Message));
    }

    [Theory]
    [InlineData("")]
    [InlineData("-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n")]
    public async Task ACaFileWithNoCertificateIsRefused(string text)
    {
        string file = Path.GetTempFileName();
        File.WriteAllText(file, text);

        Exception error = await Assert.ThrowsAnyAsync<Exception>(() => StartAsync($"Mqtt:CaFile={file}"));
        File.Delete(file);

        Assert.Contains($"'{file}' holds none.", error.Message);
    }

    // A host gives up on a service that goes on, and says nothing of it.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task EveryLoopEndsWithTheHost(bool isConnected)
    {
        await (isConnected ? ConnectAsync() : StartAsync());
        Task[] loops = [.. _host!.Services.GetServices<IHostedService>().OfType<BackgroundService>().Select(each => each.ExecuteTask!)];

        await _host.StopAsync();

        Assert.Equal([true, true], loops.Select(loop => loop.IsCompleted));
    }

    private async Task ConnectAsync()
    {
        await _broker.StartAsync();
        await StartAsync();
        await _broker.HearAsync(Online);
    }

    private Task StartAsync(params string[] settings)
    {
        var messages = new Playlist();
        var board = new Signboard();
        board.AddZone(messages);
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        string[] broker = ["Mqtt:Host=127.0.0.1", $"Mqtt:Port={_broker.Port}", "Mqtt:Name=hall", "Mqtt:Username=house", "Mqtt:Password= two words "];
        builder.Configuration.AddCommandLine(["Panel:Simulate=true", .. broker, .. settings]);
        builder.Logging.AddProvider(_log).AddFilter((category, _) => category == "ChipSdk.Mqtt");
        builder.Services.AddSign<AdafruitTrellis>(board, messages).AddSignMqtt();
        _host = builder.Build();
        return _host.StartAsync();
    }

    private sealed class Log : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = new();

        public Task HearAsync(string text) => TestBroker.UntilAsync(() => Lines.Any(line => line.Contains(text, StringComparison.Ordinal)));

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            Lines.Enqueue(formatter(state, exception));

        public void Dispose()
        {
        }
    }
}
