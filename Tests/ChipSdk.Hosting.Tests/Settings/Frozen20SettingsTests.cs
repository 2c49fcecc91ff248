using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using ChipSdk.Mqtt;
using Microsoft.Extensions.Configuration;

namespace ChipSdk.Hosting.Tests.Settings;

/// <summary>The settings that release 2.0.0 adds. Neither the files nor what they mean may change.</summary>
public sealed class Frozen20SettingsTests : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory();

    [Theory]
    [InlineData("sign.json", "pictures", true)]
    [InlineData("defaults.json", "icons", false)]
    public async Task TheSignsPathsStartAtTheContentRootAndATokenIsNeeded(string file, string iconFolder, bool isKeptAndGuarded)
    {
        const string Message = """{"text": "Tea", "icon": "dot"}""";
        string icons = _root.CreateSubdirectory(iconFolder).FullName;
        File.Copy(Repository.PathOf("Samples/SignService/icons/door.png"), Path.Combine(icons, "dot.png"));
        await using var sign = new TestSign(Read(file).Build(), _root.FullName);
        await sign.StartAsync();

        Assert.StartsWith(isKeptAndGuarded ? "401" : "200", await sign.SendAsync("POST /messages", Message));
        Assert.StartsWith("200", await sign.SendAsync("POST /messages", Message, "Authorization: Bearer open:sesame"));
        sign.Run(1, secondsEach: 1);
        Assert.Equal(isKeptAndGuarded, File.Exists(Path.Combine(_root.FullName, "state/sign.json")));
    }

    [Fact]
    public void TheBrokersKeysKeepTheirMeaning()
    {
        WriteAuthority();

        var broker = BrokerSettings.Read(Read("sign.json").Build(), _root.FullName);

        Assert.Equal(("broker.example", 1884, false), (broker.Host, broker.Port, broker.Tls));
        Assert.Equal(("house", " two words "), (broker.Username, broker.Password));
        Assert.Equal(("chipsdk/Hall_sign-2/", "house/discovery"), (broker.Topic, broker.DiscoveryPrefix));
        Assert.Equal("CN=House", Assert.Single(broker.ToOptions().ChannelOptions.TlsOptions.TrustChain).Subject);
    }

    [Theory]
    [InlineData("Mqtt:Port=", 1883, false)]
    [InlineData("Mqtt:Port=8883", 8883, true)]
    [InlineData("Mqtt:Tls=true", 8883, true)]
    [InlineData("Mqtt:CaFile=authority.pem", 8883, true)]
    public void ThePortAndTlsFollowFromEachOther(string setting, int port, bool usesTls)
    {
        WriteAuthority();

        var broker = BrokerSettings.Read(Read("defaults.json").AddCommandLine([setting]).Build(), _root.FullName);

        Assert.Equal((port, usesTls, "homeassistant"), (broker.Port, broker.Tls, broker.DiscoveryPrefix));
    }

    public void Dispose() => _root.Delete(recursive: true);

    private static IConfigurationBuilder Read(string file) =>
        new ConfigurationBuilder().AddJsonFile(Repository.PathOf($"Tests/ChipSdk.Hosting.Tests/Settings/Frozen2.0/{file}"));

    private void WriteAuthority()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 authority = new CertificateRequest("CN=House", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow, DateTimeOffset.UtcNow.AddDays(1));
        File.WriteAllText(Path.Combine(_root.FullName, "authority.pem"), authority.ExportCertificatePem());
    }
}
