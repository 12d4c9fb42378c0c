using CouplingCad.Engine;
using CouplingCad.Engine.Gear;
using CouplingCad.Engine.Roller;
using CouplingCad.Geometry;
using CouplingCad.Geometry.Gear;
using CouplingCad.Geometry.Roller;

namespace CouplingCad;

/// <summary>A family's engineering, and the model that is built from it.</summary>
internal sealed record FamilyEntry(IFamilyRules Rules, Func<Design, Model> Assemble);

/// <summary>The one list of families.</summary>
internal static class Families
{
    public static IReadOnlyList<FamilyEntry> All { get; } =
    [
        new(new GearRules(), design => new GearModel((GearDesign)design)),
        new(new RollerRules(), design => new RollerModel((RollerDesign)design)),
    ];
}
