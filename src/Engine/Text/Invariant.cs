namespace CouplingCad.Engine;

internal static class Invariant
{
    /// <summary>An interpolated string whose numbers do not depend on the thread's culture.</summary>
    public static string Text(EnglishText text) => text.ToString();
}
