namespace CouplingCad.Engine;

/// <summary>The permitted deviations of a size, in mm, with the ISO 286 class that they come from, if any.</summary>
internal sealed record Tolerance(double Upper, double Lower, string Class = "")
{
    public double Middle => (Upper + Lower) / 2;
}
