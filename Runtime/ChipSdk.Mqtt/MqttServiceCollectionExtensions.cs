using ChipSdk.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Mqtt;

/// <summary>Puts a hosted sign on an MQTT broker.</summary>
public static class MqttServiceCollectionExtensions
{
    /// <summary>
    /// Keeps the sign of <c>AddSign</c> connected to the broker in the configuration's section <c>Mqtt</c>,
    /// and announces it to Home Assistant. With no <c>Mqtt:Host</c> it does nothing.
    /// </summary>
    /// <exception cref="InvalidOperationException"><c>AddSign</c> has not been called.</exception>
    public static IServiceCollection AddSignMqtt(this IServiceCollection services)
    {
        // Services start in this order, and saved messages must be back before new ones come.
        if (!services.Any(service => service.ServiceType == typeof(HostedSign)))
        {
            throw new InvalidOperationException("Call AddSign before AddSignMqtt.");
        }

        return services.AddHostedService(provider => new BrokerLink(
            BrokerSettings.Read(
                provider.GetRequiredService<IConfiguration>(),
                provider.GetRequiredService<IHostEnvironment>().ContentRootPath),
            provider.GetRequiredService<HostedSign>(),
            provider.GetRequiredService<ILoggerFactory>().CreateLogger("ChipSdk.Mqtt")));
    }
}
