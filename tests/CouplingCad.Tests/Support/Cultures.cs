using System.Globalization;

namespace CouplingCad.Tests;

internal static class Cultures
{
    /// <summary>Russian has a decimal comma, Swedish its own minus sign, and Turkish its own letter case.</summary>
    public static void AssertSameInAll(Func<byte[]> write)
    {
        var before = CultureInfo.CurrentCulture;
        byte[] In(string culture)
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
            return write();
        }

        try
        {
            byte[] expected = In("");
            Assert.All(["ru-RU", "sv-SE", "tr-TR"], culture => Assert.Equal(expected, In(culture)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
