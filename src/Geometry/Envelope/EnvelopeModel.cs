using CouplingCad.Engine;
using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Geometry;

/// <summary>A light stand-in for plant layouts: the room that a coupling takes, with its bores, and with no teeth, fasteners or edge under 1 mm.</summary>
internal sealed class EnvelopeModel : Model
{
    private static readonly Phrase NoMaterial = new("None: the mass is that of the real parts", "Нет: указана масса настоящих деталей");

    private readonly Model full;
    private readonly SweptBody body;

    public EnvelopeModel(Model full)
    {
        this.full = full;
        body = new(full.Instances.Where(instance => !instance.Part.IsFastener));
        Instances = [StandIn("envelope", new("Envelope", "Габаритная модель"), body.ToShape(), full.Mass).At(Frame.World)];
    }

    public override IReadOnlyList<Instance> Instances { get; }

    /// <summary>The real parts' inertia, not that of a filled body.</summary>
    public override double InertiaOf(Part part) => part.IsStationary ? 0 : full.Parts.Sum(full.InertiaOf);

    public override void Measure(Calculation found) => full.Measure(found);

    public override Drawing Draw() => EnvelopeDrawing.Of(Instances, body, full.Draw());

    public override IEnumerable<Figure> Figures() => full.Figures();

    /// <summary>Its density is whatever gives it the mass of the parts that it stands for.</summary>
    private static Part StandIn(string name, Phrase title, Shape shape, double mass) =>
        new(name, title, new(NoMaterial, mass / (shape.ToSolid().Volume * 1e-9)), () => shape);
}
