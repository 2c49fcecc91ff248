// A kitchen timer to work in a browser: an LCD module with a buzzer on its HT1621, and three keys on an HT16K33.
using ChipSdk;
using ChipSdk.Boards;
using ChipSdk.Samples;
using ChipSdk.Simulation;
using ChipSdk.Web;

// On real pins, these are new SixDigitLcd(bus) and new TimerKeys(device).
using var lcd = Simulator.Start<SixDigitLcd>();
using var keys = Simulator.Start<TimerKeys>();
using var page = PanelPage.Start(lcd, keys);

var timer = new KitchenTimer(keys.Panel, lcd.Panel);
await new Animator(lcd.Panel).RunAsync(elapsed =>
{
    timer.Update(elapsed);
    return true;
});
