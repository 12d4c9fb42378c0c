using CouplingCad.Engine;
using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Geometry;

/// <summary>What came of building a design and measuring it.</summary>
/// <param name="Model">Null if its dimensions describe no solid; a failed check then says why.</param>
internal sealed record Inspection(Model? Model, Calculation Found)
{
    private static readonly Rule Buildable = new("geometry", new("Geometry", "Геометрия"), Unit.None, Rule.Own);
    private static readonly Rule NoOverlap = new("overlap", new("Pairs of parts that overlap", "Пары пересекающихся деталей"), Unit.None, Rule.Own);

    /// <summary>Stands in for the measured checks when no solids are built.</summary>
    public static Check NotBuilt => Buildable.Skipped(new("the solids are built and measured by check, build, or select with --out", "тела строят и измеряют команды check, build и select с --out"));

    public static Inspection Of(Design design, Func<Model> assemble, CancellationToken cancellation = default)
    {
        var found = new Calculation();
        try
        {
            var model = assemble();
            bool isChanged = design.Parameters.All.Any(parameter => parameter.Origin == Origin.User);
            Concurrently.Map(model.Parts, part => Prepare(part, isChanged), cancellation);
            model.Measure(found);
            found.Value("massKg", model.Mass);
            found.Value("inertiaKgM2", model.Parts.Where(part => !part.IsStationary).Sum(model.InertiaOf));
            found.Add(Overlaps(model, cancellation));
            return new(model, found);
        }
        catch (ShapeException problem)
        {
            string what = problem.Part ?? "coupling";
            found.Add(Buildable.Holds(false, new(
                $"The {what} cannot be built: {problem.Message}. Bring the bores and the --set values nearer to the table's.",
                $"Не удаётся построить «{what}»: {problem.Message}. Приблизьте отверстия и значения --set к табличным.")).On(problem.Part is null ? [] : [problem.Part]));
            return new(null, found);
        }
    }

    /// <summary>The catalogue's own dimensions are proved by the tests; only those that a user gave can make a part pass through itself.</summary>
    private static TriangleTree Prepare(Part part, bool isChanged) => isChanged && Interference.CrossesItself(part.Solid.Mesh)
        ? throw new ShapeException("a hole or a keyway breaks through its wall") { Part = part.Name }
        : part.Shrunk;

    private static Check Overlaps(Model model, CancellationToken cancellation)
    {
        var all = model.Instances;
        var boxes = all.Select(instance => instance.Part.Shrunk.Bounds.Placed(instance.Placement)).ToArray();
        var pairs = new List<(Instance First, Instance Second)>();
        for (int i = 0; i < all.Count; i++)
        {
            for (int j = i + 1; j < all.Count; j++)
                if (boxes[i].Meets(boxes[j])) pairs.Add((all[i], all[j]));
        }

        var places = Concurrently.Map(pairs, pair => Interference.Between(pair.First.Part.Shrunk, pair.First.Placement, pair.Second.Part.Shrunk, pair.Second.Placement), cancellation);
        var overlapping = pairs.Zip(places).Where(entry => entry.Second is not null).DistinctBy(entry => (entry.First.First.Part, entry.First.Second.Part)).ToList();
        return NoOverlap.AtMost(overlapping.Count, 0)
            .Otherwise(Phrase.Join(" ", overlapping.Select(entry => Describe(entry.First.First.Part, entry.First.Second.Part, entry.Second ?? default))))
            .On([.. overlapping.SelectMany(entry => new[] { entry.First.First.Part.Name, entry.First.Second.Part.Name }).Distinct()]);
    }

    private static Phrase Describe(Part first, Part second, Vec3 at) => new(
        $"{first.Name} cuts into {second.Name} at Ø{2 * at.Flat.Length:1}, z = {at.Z:1}.",
        $"{first.Name} пересекает {second.Name} на Ø{2 * at.Flat.Length:1}, z = {at.Z:1}.");
}
