using System.Text.Json.Nodes;
using ChipSdk.Hosting;

namespace ChipSdk.Mqtt;

/// <summary>Describes a sign to Home Assistant, as one device. Its templates translate to and from the sign's own JSON.</summary>
internal static class Discovery
{
    public static string Of(HostedSign sign, BrokerSettings settings, PanelDriver driver)
    {
        string id = $"chipsdk_{settings.Name}";
        var components = new JsonObject();
        if (sign.Panel.Panel is ISwitchablePanel)
        {
            JsonObject light = Add("display", "light", "Display");
            light["schema"] = "template";
            light["state_topic"] = $"{settings.Topic}display";
            light["state_template"] = "{{ 'on' if value_json.on and value_json.brightness else 'off' }}";
            light["command_topic"] = $"{settings.Topic}display/set";
            light["command_off_template"] = """{"on": false}""";
            light["command_on_template"] = """{"on": true}""";
            if (sign.Display.CanDim)
            {
                // Home Assistant's brightness goes from 1 to 255, and ours from 1 to 16.
                light["brightness_template"] = "{{ value_json.brightness * 255 // 16 }}";
                light["command_on_template"] =
                    """{"on": true{% if brightness is defined %}, "brightness": {{ (brightness + 15) // 16 }}{% endif %}}""";
            }
        }

        JsonObject alert = Add("alert", "notify", "Alert");
        alert["command_topic"] = $"{settings.Topic}alerts";
        alert["command_template"] = """{"text": {{ value | string | tojson }} }""";
        foreach (PanelKey key in driver.Keys)
        {
            JsonObject button = Add($"key_{key.Name}", "event", key.Name);
            button["device_class"] = "button";
            button["state_topic"] = $"{settings.Topic}keys/{key.Name}";
            button["event_types"] = new JsonArray("press", "long_press", "release");
        }

        return new JsonObject
        {
            ["device"] = new JsonObject { ["identifiers"] = id, ["name"] = settings.Name, ["model"] = driver.Description.Name },
            ["origin"] = new JsonObject { ["name"] = "ChipSdk" },
            ["availability_topic"] = $"{settings.Topic}status",
            ["components"] = components,
        }.ToJsonString();

        JsonObject Add(string part, string platform, string name)
        {
            var component = new JsonObject { ["platform"] = platform, ["unique_id"] = $"{id}_{part}", ["name"] = name };
            components[part] = component;
            return component;
        }
    }
}
