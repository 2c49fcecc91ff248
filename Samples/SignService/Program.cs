// A kitchen sign that the house can drive: a clock, messages and alerts. The wiring and the night dimming are in appsettings.json.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Hosting;
using ChipSdk.Mqtt;
using ChipSdk.Signs;
using ChipSdk.Web;

var messages = new Playlist();
var board = new Signboard();
board.AddZone(0, 0, 32, 8, new DigitalClock("HH:mm"));
board.AddZone(32, 0, 96, 8, messages);

// The settings and the icons are found beside the program, wherever it is started from.
var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
builder.Services.AddSign<Sign>(board, messages);
builder.Services.AddSignMqtt();

WebApplication app = builder.Build();
app.MapSign();
app.MapPanelPage();
app.Run();

[Panel(128, 8), Tile<Sure3208>(0, 0, Across = 4)]
partial class Sign;
