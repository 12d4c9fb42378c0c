using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Geometry;

/// <summary>The stepped body that parts fill as they turn about the axis.</summary>
internal sealed class SweptBody
{
    /// <summary>A bore that narrows faster than this is a chamfer, not a taper.</summary>
    private const double SteepestTaper = 0.15;

    public SweptBody(IEnumerable<(Solid Solid, Frame Placement)> solids)
    {
        var walls = solids.Select(placed => Walls(placed.Solid, placed.Placement)).ToList();
        double[] levels = [.. walls.SelectMany(list => list).SelectMany(wall => new[] { wall.Reach.Bottom, wall.Reach.Top }).Select(z => Math.Round(z, 5)).Distinct().Order()];
        List<Tread> outside = [], inside = [];
        foreach (var (from, to) in levels.Zip(levels.Skip(1)))
        {
            double z = (from + to) / 2;
            var met = walls.Select(list => list.FindAll(wall => wall.Reach.Bottom < z && z < wall.Reach.Top)).Where(list => list.Count > 0).ToList();
            outside.Add(new(from, to, met.Select(list => list.Max(wall => wall.Reach.Right)).DefaultIfEmpty().Max()));
            var bores = met.Select(list => list.Where(wall => wall.Bore is not null).MinBy(wall => wall.Reach.Left)?.Bore?.Over(from, to));
            inside.Add(bores.OfType<Tread>().MinBy(bore => bore.Least) ?? new(from, to, double.MaxValue));
        }

        Outside = Staircase.Outside(outside);
        Inside = Staircase.Inside(inside);
    }

    public IReadOnlyList<Tread> Outside { get; }

    /// <summary>Of radius zero where there is no bore.</summary>
    public IReadOnlyList<Tread> Inside { get; }

    public Shape ToShape()
    {
        var outline = Outline.From(Inside[0].Radius, Inside[0].From);
        foreach (var tread in Outside) outline.To(tread.Radius, tread.From, "end").To(tread.Radius, tread.To, "outside");
        foreach (var tread in Inside.Reverse()) outline.To(tread.RadiusAt(tread.To), tread.To, "end").To(tread.Radius, tread.From, "bore");
        return outline.Revolve();
    }

    private static List<Wall> Walls(Solid solid, Frame placement) =>
    [
        .. from face in solid.Faces
           let reach = Extents.Swept([face], placement)
           where reach.Height > Precision.Coincidence
           select new Wall(reach, BoreLeftBy(face, reach, placement)),
    ];

    /// <summary>What a face leaves open about the axis, if it is its part's innermost. Null for holes and keyways, which say nothing of that.</summary>
    private static Tread? BoreLeftBy(Face face, Box2 reach, Frame placement)
    {
        Tread level = new(reach.Bottom, reach.Top, reach.Left);
        var frame = face.Surface.Frame.Then(placement);
        if (face.Feature.Role == Role.Opening && (face.Feature.Thread is not null || face.Surface is not RevolvedSurface || !frame.IsCoaxial)) return null;
        if (!placement.IsCoaxial) return level;

        var centre = face.Domain.Centre;
        bool looksOutward = face.Surface.AreaNormal(centre).Flat.Dot(face.Surface.At(centre).Flat) > 0 == face.SameSense;
        if (face.Surface is not RevolvedSurface || !frame.IsCoaxial) return face.Feature.Role == Role.Tooth ? null : level;
        if (looksOutward) return level.LevelAt(0);
        if (face.Surface is not ConeSurface { IsCylinder: false } cone || Math.Abs(cone.Slope) > SteepestTaper) return level;
        return new Tread(frame.Origin.Z, 0, cone.Radius, cone.Slope * frame.Z.Z).Over(reach.Bottom, reach.Top);
    }

    /// <param name="Reach">The radii (as x) and the stretch of axis (as y) that a face covers.</param>
    private sealed record Wall(Box2 Reach, Tread? Bore);
}
