using CouplingCad.Engine;
using CouplingCad.Engine.Gear;

namespace CouplingCad.Geometry.Gear;

internal sealed class GearModel(GearDesign design) : Model
{
    public GearDesign Design => design;

    public override IReadOnlyList<Instance> Instances => [];

    public override void Measure(Calculation found) { }

    public override Drawing Draw() => new();

    public override IEnumerable<Figure> Figures() => [];
}
