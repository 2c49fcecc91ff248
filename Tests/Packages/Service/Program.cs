// A pin table, an image and a hosted sign, under Native AOT.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Hosting;
using ChipSdk.Signs;
using ChipSdk.Simulation;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

using var meter = Simulator.Start<Meter>();
meter.Panel.Digits.Show(-1.2);
meter.Panel.Flush();
Console.WriteLine(meter.Picture.GetText("Digits"));

using var png = new MemoryStream();
meter.Picture.WritePng(png);
png.Position = 0;
Console.WriteLine($"{ImageFile.Load(png, new ImageOptions { Width = 8, Height = 8, Scaling = ImageScaling.Stretch }).Width} pixels wide");

var messages = new Playlist();
messages.Add(new Message("Hi") { Alignment = TextAlignment.Left });
HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings());
builder.Configuration["Panel:Simulate"] = "true";
builder.Services.AddPanel<AdafruitMini8x8>(messages);
using IHost host = builder.Build();
await host.StartAsync();

VirtualHardware sign = host.Services.GetRequiredService<HostedPanel<AdafruitMini8x8>>().Simulator!;
SpinWait.SpinUntil(() => sign.Picture[0, 0] == Ink.On && sign.Picture[6, 6] == Ink.On, TimeSpan.FromMinutes(1));
Console.Write(sign.Picture);
await host.StopAsync();

[Panel]
[Uses<Ht1621>]
[Glass("Meter.glass.csv")]
internal sealed partial class Meter;
