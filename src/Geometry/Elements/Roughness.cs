using CouplingCad.Engine;

namespace CouplingCad.Geometry;

internal static class Roughness
{
    public static Phrase Ra(double micrometres) => Phrase.Formula($"Ra {micrometres}");

    public static Phrase Rz(double micrometres) => Phrase.Formula($"Rz {micrometres}");
}
