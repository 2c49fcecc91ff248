using System.Drawing;
using System.Text;

namespace ChipSdk.Hosting.Tests.Messages;

public sealed class MessageDataTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly MessageBuilder _builder;

    public MessageDataTests()
    {
        DirectoryInfo icons = _folder.CreateSubdirectory("icons");
        File.Copy(Repository.PathOf("Samples/SignService/icons/door.png"), Path.Combine(icons.FullName, "door.png"));
        File.Copy(Repository.PathOf("Samples/SignService/icons/door.png"), Path.Combine(_folder.FullName, "outside.png"));
        File.WriteAllText(Path.Combine(icons.FullName, "notes.txt"), "No image");
        _builder = new MessageBuilder(icons.FullName, ImageOptions.For(new Frame(32, 8)));
    }

    [Fact]
    public void EveryFieldReachesTheMessage()
    {
        Message message = Build("""
            {"text": "Tea", "id": "a/b", "color": "#FF8000", "icon": "Door", "progress": 42.5, "progressColor": "green", "hold": 1.5,
             "lifetime": 600, "repeat": 3, "passes": 2, "speed": 30, "entry": "fade", "exit": "Blink", "layout": "wrap", "priority": -1}
            """);

        Assert.Equal(("Tea", "a/b", 42.5, 3, 2, -1), (message.Text, message.Id, message.Progress, message.Repeat, message.Passes, message.Priority));
        Assert.Equal((Color.FromArgb(255, 128, 0), Color.Lime), (message.Color, message.ProgressColor));
        Assert.Equal((TimeSpan.FromSeconds(1.5), TimeSpan.FromMinutes(10), 30.0), (message.Hold, message.Lifetime, message.PixelsPerSecond));
        Assert.Equal((Effect.Fade, Effect.Blink, MessageLayout.Wrap), (message.Entry, message.Exit, message.Layout));
        Assert.NotNull(message.Icon);
    }

    [Theory]
    [InlineData("\uFEFF{\"text\": \"Żółw\", \"progress\": 7}")]
    [InlineData("""{"Text": "Żółw", "progress": "7", "icon": null, /* from a template */ }""")]
    public void JsonAsPeopleWriteItReadsTheSame(string json) =>
        Assert.Equal(new MessageData { Text = "Żółw", Progress = 7 }, Parse(json));

    [Theory]
    [InlineData("{}", "'text' is missing or empty")]
    [InlineData("""{"text": " "}""", "'text' is missing or empty")]
    [InlineData("""{"text": 5}""", "'text' must be given once, as Unicode text in quotes")]
    [InlineData("""{"text": "\ud800"}""", "'text' must be given once, as Unicode text")]
    [InlineData("""{"text": "a", "text": "b"}""", "'text' must be given once")]
    [InlineData("""{"text": "a", "colour": "red"}""", "'colour' is unknown. The fields are text, id, color,")]
    [InlineData("""{"text": "a", "my \u001B field": 1}""", "'my ? field' is unknown")]
    [InlineData("""{"text": "a", "color": "reddish"}""", "'color' is 'reddish', but must be a colour's name")]
    [InlineData("""{"text": "a", "progress": 101}""", "'progress' is '101', but must be from 0 to 100")]
    [InlineData("""{"text": "a", "progress": "NaN"}""", "'progress'")]
    [InlineData("""{"text": "a", "progress": [1]}""", "'progress' must be given once, as a number")]
    [InlineData("""{"text": "a", "lifetime": 1e300}""", "'lifetime' is '1E+300'")]
    [InlineData("""{"text": "a", "lifetime": 0}""", "'lifetime' is '0'")]
    [InlineData("""{"text": "a", "hold": -1}""", "'hold' is '-1'")]
    [InlineData("""{"text": "a", "repeat": 1.5}""", "'repeat' must be given once, as a whole number")]
    [InlineData("""{"text": "a", "entry": "spin"}""", "'entry' is 'spin', but must be one of none, ")]
    [InlineData("""{"text": "a", "layout": "1"}""", "'layout' is '1', but must be one of line, ")]
    [InlineData("""{"icon": "../outside"}""", "'icon' is '../outside', but must be the name of an image")]
    [InlineData("""{"icon": "*"}""", "'icon' is '*'")]
    [InlineData("""{"icon": "notes"}""", "'icon' names a file that cannot be read")]
    [InlineData("""{"text": "cut""", "broken or cut short, at byte 14 of line 1")]
    [InlineData("", "broken or cut short")]
    [InlineData("OFF", "It must be an object, whose fields are ")]
    [InlineData("null", "must be an object")]
    [InlineData("[]", "must be an object")]
    public void WhatIsWrongIsRefusedByName(string json, string cause) => Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Build(json)).Message);

    [Fact]
    public void AnIconIsNoPath() =>
        Assert.Throws<ArgumentException>(() => _builder.Build(new MessageData { Icon = Path.Combine(_folder.FullName, "outside") }));

    public void Dispose() => _folder.Delete(recursive: true);

    private static MessageData Parse(string json) => SignJson.Parse(Encoding.UTF8.GetBytes(json), SignJson.Default.MessageData);

    private Message Build(string json) => _builder.Build(Parse(json));
}
