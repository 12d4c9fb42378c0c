using System.Globalization;
using CouplingCad.Exporters;

namespace CouplingCad.Tests;

public class SolidCultureTests
{
    [Theory]
    [InlineData("ru-RU")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Models_and_profiles_have_the_same_bytes_in_every_culture(string culture) => Assert.Equal(Digest(CultureInfo.InvariantCulture), Digest(new(culture)));

    private static string Digest(CultureInfo culture)
    {
        var job = SolidSamples.Gear.With(new() { Title = "Привод İı 1,5", Profiles = new(0.15, AtMidTolerance: true) });
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            using var stream = new MemoryStream();
            foreach (var file in StlFiles.Of(job).Concat(StepFiles.Of(job)).Concat(ProfileFiles.Of(job))) file.Write(stream, default);
            return Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(stream.ToArray()));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
