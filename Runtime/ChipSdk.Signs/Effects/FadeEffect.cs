namespace ChipSdk.Signs;

/// <summary>Dims the picture itself. The panel's brightness is left alone, since other zones share it.</summary>
internal sealed class FadeEffect : Effect
{
    internal override void Apply(Frame picture, Frame spare, EffectMoment moment) => BasicEffects.Fade(picture, BasicEffects.Dark, moment);
}
