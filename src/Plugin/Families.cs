using CouplingCad.Engine;
using CouplingCad.Engine.Disc;
using CouplingCad.Engine.Fluid;
using CouplingCad.Engine.Gear;
using CouplingCad.Engine.Jaw;
using CouplingCad.Engine.Roller;
using CouplingCad.Engine.Tyre;
using CouplingCad.Geometry;
using CouplingCad.Geometry.Disc;
using CouplingCad.Geometry.Fluid;
using CouplingCad.Geometry.Gear;
using CouplingCad.Geometry.Jaw;
using CouplingCad.Geometry.Roller;
using CouplingCad.Geometry.Tyre;

namespace CouplingCad;

/// <summary>A family's engineering, and the model that is built from it.</summary>
internal sealed record FamilyEntry(IFamilyRules Rules, Func<Design, Model> Assemble);

/// <summary>The one list of families.</summary>
internal static class Families
{
    public static IReadOnlyList<FamilyEntry> All { get; } =
    [
        new(new GearRules(), design => new GearModel((GearDesign)design)),
        new(new JawRules(), design => new JawModel((JawDesign)design)),
        new(new RollerRules(), design => new RollerModel((RollerDesign)design)),
        new(new TyreRules(), design => new TyreModel((TyreDesign)design)),
        new(new DiscRules(), design => new DiscModel((DiscDesign)design)),
        new(new FluidRules(), design => new FluidModel((FluidDesign)design)),
    ];
}
