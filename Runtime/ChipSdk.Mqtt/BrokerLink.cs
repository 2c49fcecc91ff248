using System.Buffers;
using System.Text.Json;
using System.Threading.Channels;
using ChipSdk.Hosting;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MQTTnet;
using MQTTnet.Protocol;

namespace ChipSdk.Mqtt;

/// <summary>Keeps a sign connected to its broker from the host's start to its stop, whatever the broker does.</summary>
internal sealed partial class BrokerLink(BrokerSettings settings, HostedSign sign, ILogger logger) : BackgroundService
{
    private const int MaxSecondsBetweenTries = 5;
    private const int MaxWaitingMessages = 100;

    private static readonly TimeSpan s_timeToConnect = TimeSpan.FromSeconds(20);

    private readonly SignCommands _commands = new(sign);
    private readonly Lock _displayGate = new();
    private readonly PanelDriver _driver = PanelDriver.Of(sign.Panel.Panel)!;

    /// <summary>Each connection has its own, so that a key that was pressed during an outage is not reported late.</summary>
    private volatile ChannelWriter<MqttApplicationMessage>? _outbox;
    private string? _lastFailure;
    private int _failures;

    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (settings.Host is null)
        {
            return Task.CompletedTask;
        }

        sign.Display.Changed += (_, _) => SendDisplay();
        foreach (PanelKey key in _driver.Keys)
        {
            key.Pressed += _ => SendKey(key, "press");
            key.LongPressed += _ => SendKey(key, "long_press");
            key.Released += _ => SendKey(key, "release");
        }

        return Task.WhenAll(StayConnectedAsync(stoppingToken), PollKeysAsync(stoppingToken));
    }

    private async Task StayConnectedAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            string failure = "The connection was closed.";
            try
            {
                await ServeAsync(stop);
            }
            catch (Exception error)
            {
                failure = error is OperationCanceledException ? "It does not answer." : error.GetBaseException().Message;
            }

            if (failure != _lastFailure && !stop.IsCancellationRequested)
            {
                _lastFailure = failure;
                LogNoBroker(logger, settings.Host, settings.Port, failure);
            }

            await PauseAsync(Math.Min(++_failures, MaxSecondsBetweenTries), stop);
        }
    }

    /// <summary>Ends with the connection. It never says goodbye, so the broker publishes the last will after a clean stop too.</summary>
    private async Task ServeAsync(CancellationToken stop)
    {
        var outbox = Channel.CreateBounded<MqttApplicationMessage>(
            new BoundedChannelOptions(MaxWaitingMessages) { FullMode = BoundedChannelFullMode.DropOldest });
        using IMqttClient client = new MqttClientFactory().CreateMqttClient();
        client.ApplicationMessageReceivedAsync += arrival => ReceiveAsync(arrival.ApplicationMessage);
        client.DisconnectedAsync += _ => Task.FromResult(outbox.Writer.TryComplete());
        await ConnectAsync(client, outbox.Writer, stop);
        (_lastFailure, _failures) = (null, 0);
        LogConnected(logger, settings.Host, settings.Port, settings.Topic);

        Send($"{settings.DiscoveryPrefix}/device/chipsdk_{settings.Name}/config", Discovery.Of(sign, settings, _driver), retain: true);
        SendDisplay();
        Send($"{settings.Topic}status", "online", retain: true);
        await foreach (MqttApplicationMessage message in outbox.Reader.ReadAllAsync(stop))
        {
            await client.PublishAsync(message, stop);
        }
    }

    private async Task ConnectAsync(IMqttClient client, ChannelWriter<MqttApplicationMessage> outbox, CancellationToken stop)
    {
        using var timeLimit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        timeLimit.CancelAfter(s_timeToConnect);
        MqttClientConnectResult result = await client.ConnectAsync(settings.ToOptions(), timeLimit.Token);
        if (result.ResultCode != MqttClientConnectResultCode.Success)
        {
            throw new IOException($"It refused the sign: {result.ResultCode}. Check Mqtt:Username and Mqtt:Password.");
        }

        // Retained messages arrive with the first subscription, and one may be refused.
        _outbox = outbox;
        foreach (string topic in SignCommands.Topics.Select(end => settings.Topic + end))
        {
            MqttClientSubscribeResult answer = await client.SubscribeAsync(topic, MqttQualityOfServiceLevel.AtLeastOnce, timeLimit.Token);
            if (answer.Items.Any(item => item.ResultCode > MqttClientSubscribeResultCode.GrantedQoS2))
            {
                throw new IOException($"It does not let the sign subscribe to {topic}.");
            }
        }
    }

    private async Task PollKeysAsync(CancellationToken stop)
    {
        while (_driver.Keys.Count > 0 && !stop.IsCancellationRequested)
        {
            try
            {
                await _driver.Keys.RunAsync(stop);
            }
            catch (Exception error) when (!stop.IsCancellationRequested)
            {
                // The host reports a silent bus by itself.
                if (error is not IOException)
                {
                    LogKeyHandlerFailed(logger, error);
                }

                await PauseAsync(seconds: 1, stop);
            }
        }
    }

    private Task ReceiveAsync(MqttApplicationMessage message)
    {
        try
        {
            _commands.Run(message.Topic[settings.Topic.Length..], message.Payload.ToArray(), isReplayed: message.Retain);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            string refusal = Excerpt.Printable($"{message.Topic}: {error.Message}");
            LogRefused(logger, refusal);
            Send($"{settings.Topic}errors", refusal, retain: false);
        }

        return Task.CompletedTask;
    }

    private void SendDisplay()
    {
        // Or the state of a new connection could overtake a later one.
        lock (_displayGate)
        {
            string json = JsonSerializer.Serialize(DisplayData.Of(sign.Display), SignJson.Default.DisplayData);
            Send($"{settings.Topic}display", json, retain: true);
        }
    }

    private void SendKey(PanelKey key, string what) =>
        Send($"{settings.Topic}keys/{key.Name}", $$"""{"event_type":"{{what}}"}""", retain: false);

    private void Send(string topic, string payload, bool retain) =>
        _outbox?.TryWrite(new MqttApplicationMessageBuilder().WithTopic(topic).WithPayload(payload).WithRetainFlag(retain).Build());

    private static async Task PauseAsync(int seconds, CancellationToken stop) =>
        await Task.Delay(TimeSpan.FromSeconds(seconds), stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    [LoggerMessage(LogLevel.Information, "Connected to the broker at {Host}:{Port}. The sign's topics begin with {Topic}")]
    private static partial void LogConnected(ILogger logger, string? host, int? port, string topic);

    [LoggerMessage(LogLevel.Warning, "The sign goes on without the broker at {Host}:{Port}, and keeps trying. {Failure}")]
    private static partial void LogNoBroker(ILogger logger, string? host, int? port, string failure);

    [LoggerMessage(LogLevel.Warning, "Refused {Refusal}")]
    private static partial void LogRefused(ILogger logger, string refusal);

    [LoggerMessage(LogLevel.Error, "A key's handler failed.")]
    private static partial void LogKeyHandlerFailed(ILogger logger, Exception error);
}
