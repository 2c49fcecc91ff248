using System.Drawing;
using System.Text;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Pictures;

public sealed class TerminalViewTests : IDisposable
{
    private readonly FakeTerminal _terminal = new();
    private readonly TestClock _time = new();
    private readonly Bench _pair = Bench.Matrix(2, 1);

    public void Dispose() => _terminal.Dispose();

    [Fact]
    public void APipeGetsEachNewPictureAsPlainText()
    {
        using var view = new TerminalView(_terminal);

        view.Show(_pair.Light("#.").Picture());
        view.Show(_pair.Light("#.").Picture(brightness: 3));
        view.Show(_pair.Light(".#").Picture());

        Assert.False(view.IsLive);
        Assert.Equal("#.\n\n.#\n", _terminal.ToString());
    }

    [Fact]
    public void EachPictureReplacesTheLastAndLeavesTheCursorBelow()
    {
        _terminal.Write("prompt\n");
        using TerminalView view = Live();

        view.Show(Bench.Meter().Picture());
        view.Show(Bench.Matrix(3, 2).Light("#..###").Picture());

        Assert.Equal(("prompt\n_", "● · ·\n● ● ●"), (_terminal.Output, _terminal.Footer));
        Assert.EndsWith("\e[?7h\e[?25h", _terminal.ToString(), StringComparison.Ordinal);
        view.Dispose();
        Assert.Equal(("prompt\n● · ·\n● ● ●\n_", ""), (_terminal.Output, _terminal.Footer));
    }

    [Fact]
    public void NothingThatTheProgramPrintsIsErased()
    {
        using TerminalView view = Live();
        string printed = "";
        for (int step = 0; step < 40; step++)
        {
            if (step == 25)
            {
                _terminal.Size = new Size(60, 9);
            }

            view.Show(step % 7 == 0 ? Bench.Meter().Picture() : _pair.Light(step % 2 == 0 ? "#." : ".#").Picture());
            string text = step % 3 == 0 ? $"part {step}," : $"line {step}\n  and more\n";
            _terminal.Write(text);
            printed += text;
        }

        Assert.Equal("· ●", _terminal.Footer);
        view.Dispose();
        Assert.Equal(printed + "\n· ●\n_", _terminal.Output);
    }

    [Fact]
    public void AfterASignalTheTerminalIsWholeUntilTheProgramProvesToGoOn()
    {
        using TerminalView view = Live();
        view.Show(_pair.Light("#.").Picture());

        view.StepAside();
        view.Show(_pair.Light(".#").Picture());
        Assert.Equal(("_", ""), (_terminal.Output, _terminal.Footer));

        _time.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(("_", "· ●"), (_terminal.Output, _terminal.Footer));
    }

    [Fact]
    public void AnUnchangedPictureWritesNothing()
    {
        using TerminalView view = Live();
        view.Show(_pair.Picture());
        string before = _terminal.ToString();

        view.Show(_pair.Picture());

        Assert.Equal(before, _terminal.ToString());
    }

    [Fact]
    public void DigitsAreDrawnAsSegments() => Assert.Equal(
        """
        ● · ·
        · ● ●

                ━━━    ━━━    ━━━
                   ┃      ┃  ┃   ┃
                ━━━    ━━━
                   ┃      ┃  ┃   ┃
                ━━━ •  ━━━    ━━━
        Volts

        ▊▊▊····· Level

        ● Alarm
        _
        """,
        _terminal.OutputAfter(Bench.Meter().Picture()));

    [Fact]
    public void WithoutColorTwoColorPixelsAreLetters()
    {
        Assert.Equal("R G Y ·   ●\n_", _terminal.OutputAfter(Bench.Colors().Picture()));
        Assert.DoesNotMatch(@"\e\[[0-9;]*m", _terminal.ToString());
    }

    [Theory]
    [InlineData(false, @"38;5;196m● \e\[38;5;40m● \e\[38;5;220m● \e\[38;5;236m●   \e\[38;5;40m● \e\[0m")]
    [InlineData(true, @"38;2;255;48;32m● \e\[38;2;48;230;72m● \e\[38;2;255;200;32m● \e\[38;2;40;41;46m●")]
    public void EachLedHasItsColor(bool trueColor, string pattern)
    {
        using TerminalView view = Live(trueColor ? ColorSupport.TrueColor : ColorSupport.Palette256);

        view.Show(Bench.Colors().Picture());

        Assert.Matches(pattern, _terminal.ToString());
    }

    [Fact]
    public void ADimLedIsADarkerShade()
    {
        using TerminalView view = Live(ColorSupport.Palette256);

        view.Show(_pair.Light("#.").Picture(brightness: 1));

        Assert.Contains("38;5;88m●", _terminal.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void BlinkGoesOnByItselfAndEndsLit()
    {
        TerminalView view = Live();
        view.Show(_pair.Light("#.").Picture(blinkPeriod: TimeSpan.FromSeconds(1)));
        List<string> screens = [];

        for (int step = 0; step < 4; step++)
        {
            _time.Advance(TimeSpan.FromSeconds(0.4));
            screens.Add(_terminal.Footer);
        }

        view.Dispose();
        _time.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(["● ·", "· ·", "● ·", "· ·"], screens);
        Assert.Equal("● ·\n_", _terminal.Output);
        Assert.Throws<ObjectDisposedException>(() => view.Show(_pair.Picture()));
    }

    [Theory]
    [InlineData(7, 6, "● · · ●\n● · ● ·\n· · · ·\n● ● ● ●\n_")]
    [InlineData(6, 6, "█ ▄▀\n▄▄▄▄\n_")]
    [InlineData(7, 5, "█ ▄▀\n▄▄▄▄\n_")]
    [InlineData(3, 5, "⣃⣊\n_")]
    public void ASmallTerminalGetsSmallerLeds(int columns, int rows, string expected)
    {
        _terminal.Size = new Size(columns, rows);

        Assert.Equal(expected, _terminal.OutputAfter(Bench.Matrix(4, 4).Light("#..#" + "#.#." + "...." + "####").Picture()));
    }

    [Fact]
    public void WhatStillDoesNotFitIsCutOffWithANotice()
    {
        _terminal.Size = new Size(16, 24);

        Assert.Equal(new string('⠉', 16) + "\n(cut off to fit)\n_", _terminal.OutputAfter(Bench.Matrix(40, 1).Light(new string('#', 40)).Picture()));
    }

    [Fact]
    public void NothingWrapsOrScrollsAwayAtAnySize()
    {
        using TerminalView view = Live(ColorSupport.TrueColor);
        foreach (Size size in new Size[] { new(80, 24), new(29, 14), new(28, 13), new(15, 6), new(9, 3), new(1, 3), new(40, 20) })
        {
            _terminal.Size = size;

            view.Show(Bench.Meter().Picture());

            Assert.NotEqual("", _terminal.Footer);
            Assert.Equal("_", _terminal.Output);
        }
    }

    [Theory]
    [InlineData(80)]
    [InlineData(20)]
    public void ANameCannotControlTheTerminal(int columns)
    {
        _terminal.Size = new Size(columns, 24);
        Picture picture = Bench.Meter("A\e[2J\u009B\r\n\u202E").Picture();

        Assert.Contains("A?[2J????", _terminal.OutputAfter(picture), StringComparison.Ordinal);
        Assert.EndsWith("\nA?[2J????: on\n", picture.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("TERM=xterm", "Palette256")]
    [InlineData("TERM=xterm COLORTERM=truecolor", "TrueColor")]
    [InlineData("TERM=xterm COLORTERM=truecolor NO_COLOR=1", "None")]
    [InlineData("TERM=xterm NO_COLOR=", "Palette256")]
    [InlineData("WT_SESSION=1", "TrueColor")]
    [InlineData("TERM=dumb COLORTERM=truecolor", null)]
    [InlineData("HOME=/", null)]
    public void TheEnvironmentDecidesWhatIsSent(string environment, string? colors)
    {
        Dictionary<string, string> variables = environment.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

        Assert.Equal(colors, Screen.Describe(variables.GetValueOrDefault, Encoding.UTF8, () => _terminal.Size)?.Colors.ToString());
    }

    [Fact]
    public void ATerminalWithoutUnicodeGetsTheTextFormInPlace()
    {
        using var view = new TerminalView(_terminal, null, Screen.Describe(_ => "vt100", Encoding.Latin1, () => _terminal.Size), _time);

        view.Show(_pair.Light("#.").Picture());
        view.Show(_pair.Light(".#").Picture());

        Assert.Equal(".#", _terminal.Footer);
    }

    private TerminalView Live(ColorSupport colors = ColorSupport.None) => new(_terminal, null, new Screen(colors, true, () => _terminal.Size), _time);
}
