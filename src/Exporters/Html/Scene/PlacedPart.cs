using CouplingCad.Geometry;
using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Exporters.Html;

/// <summary>The room that an instance's mesh takes in the assembly.</summary>
/// <param name="Swept">Its least and greatest radius (as x) and axial position (as y).</param>
internal sealed record PlacedPart(Instance Instance, Box3 Bounds, Box2 Swept)
{
    /// <summary>A hub or a shaft, as against a bolt, a key or a roller.</summary>
    public bool SurroundsAxis => Bounds.Min.X < 0 && Bounds.Max.X > 0 && Bounds.Min.Y < 0 && Bounds.Max.Y > 0;

    public static PlacedPart Of(Instance instance)
    {
        var (bounds, swept) = (Box3.Empty, Box2.Empty);
        foreach (var point in instance.Part.Solid.Mesh.Points)
        {
            var placed = instance.Placement.Place(point);
            (bounds, swept) = (bounds.With(placed), swept.With(new Vec2(placed.Flat.Length, placed.Z)));
        }

        return new(instance, bounds, swept);
    }
}
