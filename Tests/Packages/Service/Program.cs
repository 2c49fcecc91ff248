// A pin table, an image and a sign that is driven over HTTP and kept in a file, under Native AOT.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Hosting;
using ChipSdk.Mqtt;
using ChipSdk.Signs;
using ChipSdk.Simulation;
using ChipSdk.Web;

using var meter = Simulator.Start<Meter>();
meter.Panel.Digits.Show(-1.2);
meter.Panel.Flush();
Console.WriteLine(meter.Picture.GetText("Digits"));

using var png = new MemoryStream();
meter.Picture.WritePng(png);
png.Position = 0;
Console.WriteLine($"{ImageFile.Load(png, new ImageOptions { Width = 8, Height = 8, Scaling = ImageScaling.Stretch }).Width} pixels wide");

DirectoryInfo folder = Directory.CreateTempSubdirectory();
await RunSignAsync(async client =>
{
    Console.WriteLine(await PostAsync(client, """{"text": "Hi", "colour": "red"}"""));
    Console.WriteLine(await PostAsync(client, """{"text": "Hi", "id": "hi", "color": "red"}"""));
});

// The second run has the message from the saved file.
await RunSignAsync(async client =>
{
    Console.WriteLine(await client.GetStringAsync("/messages"));
    Console.WriteLine(await client.GetStringAsync("/display"));
    Console.Write(await client.GetStringAsync("/picture"));
});
folder.Delete(recursive: true);

async Task RunSignAsync(Func<HttpClient, Task> use)
{
    var messages = new Playlist();
    var board = new Signboard();
    board.AddZone(messages);
    WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(
    [
        "--urls=http://127.0.0.1:0", $"--Sign:StateFile={folder.FullName}/sign.json",
        "--Panel:Simulate=true", "--Panel:Bus=I2c", "--Panel:I2cAddresses=0x71", "--Panel:Brightness=9",
    ]);
    builder.Logging.ClearProviders();
    builder.Services.AddSign<AdafruitMini8x8>(board, messages);
    builder.Services.AddSignMqtt();
    await using WebApplication app = builder.Build();
    app.MapSign();
    app.MapPanelPage();
    await app.StartAsync();
    using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
    await use(client);
    await app.StopAsync();
}

static async Task<string> PostAsync(HttpClient client, string json)
{
    using HttpResponseMessage answer = await client.PostAsync("/messages", new StringContent(json, null, "application/json"));
    return $"{(int)answer.StatusCode} {(await answer.Content.ReadAsStringAsync()).Split('.')[0]}";
}

[Panel]
[Uses<Ht1621>]
[Glass("Meter.glass.csv")]
internal sealed partial class Meter;
