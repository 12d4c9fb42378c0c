using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Exporters.Sheets;

/// <summary>Tries a fan of leaders from a point, and draws the cheapest whose sign lands on clear paper.</summary>
internal sealed class LeaderSearch(Board board, IReadOnlyList<Ink> lines)
{
    private const double Shortest = 8, Step = 2, Stub = 6, OnLine = 0.4, Clearance = 0.8;

    private static readonly Vec2[] Sides = [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];

    /// <summary>No leader runs level or upright, where it would pass for a dimension's line.</summary>
    private static readonly Vec2[] Fan =
        [.. Enumerable.Range(0, 4).SelectMany(quarter => new[] { 12.0, 24, 36, 54, 66, 78 }.Select(degrees => Vec2.Polar(1, double.DegreesToRadians((90 * quarter) + degrees))))];

    public void Place(Vec2 at, Sign sign)
    {
        var normal = NormalAt(at);
        Place(sign.IsFramed && normal is { } square ? SquareRoutes(at, square) : SlantedRoutes(at, normal), sign, isOnLine: normal is not null);
    }

    /// <summary>From the rim of a circle, straight outward.</summary>
    public void Place(Circle ring, Sign sign) =>
        Place(Fan.Select(heading => ring.Centre + (ring.Radius * heading)).Zip(Fan, (start, heading) => new Route(start, start, heading, 0)), sign, isOnLine: true);

    private IEnumerable<Route> SlantedRoutes(Vec2 at, Vec2? normal) => Fan.Select(heading =>
    {
        double squareness = normal is { } across ? Math.Abs(across.Dot(heading)) : 1;
        return new Route(at, at, heading, (squareness < 0.35 ? 80 : 12 * (1 - squareness)) + (normal is null ? 0 : FromMaterial(at, heading)));
    });

    private IEnumerable<Route> SquareRoutes(Vec2 at, Vec2 normal)
    {
        foreach (var outward in new[] { normal, -normal })
        {
            double penalty = 2 * FromMaterial(at, outward);
            yield return new(at, at, outward, penalty);
            foreach (double stub in new[] { Stub, 2 * Stub })
            {
                var bend = at + (stub * outward);
                double toBend = penalty + board.Toll(at + (1.5 * outward), bend);
                foreach (var heading in Fan.Concat(Sides).Where(heading => heading.Dot(outward) is > -0.01 and < 0.99))
                    yield return new(at, bend, heading, toBend + (heading.X * heading.Y == 0 ? 12 : 25));
            }
        }
    }

    /// <summary>An arrow should meet a face from the air.</summary>
    private double FromMaterial(Vec2 at, Vec2 heading) => (board[at + (2.5 * heading)] & Cover.Cut) != 0 ? 70 : 0;

    private void Place(IEnumerable<Route> routes, Sign sign, bool isOnLine)
    {
        var sketches = Sides.Take(sign.IsFramed ? 4 : 2).Select(sign.Towards).ToArray();
        (Route? Route, Vec2 End, Sketch Sketch, double Cost) best = (null, default, sketches[0], double.MaxValue);
        foreach (var route in routes.OrderBy(route => route.Penalty))
        {
            var heading = route.Heading;
            var sketch = sketches[sign.IsFramed && Math.Abs(heading.Y) > Math.Abs(heading.X) ? (heading.Y > 0 ? 2 : 3) : (heading.X > 0 ? 0 : 1)];
            double toll = route.Penalty + board.Toll(route.Bend + (1.5 * heading), route.Bend + ((Shortest - Step) * heading));
            for (double length = Shortest; toll < best.Cost; length += Step)
            {
                var end = route.Bend + (length * heading);
                toll += board.Toll(end - (Step * heading), end);
                var box = sketch.Bounds.Moved(end).Grown(Clearance);
                var grown = board.Extent.With(box);
                double cost = toll + ((board[box.Centre] & Cover.Within) != 0 ? 12 : 0) + (0.7 * (grown.Width - board.Extent.Width + grown.Height - board.Extent.Height));
                if (cost < best.Cost && board.IsFree(box)) best = (route, end, sketch, cost);
            }
        }

        if (best.Route is not { } chosen) return;
        var leaving = chosen.Bend == chosen.Start ? chosen.Heading : (chosen.Bend - chosen.Start).Unit;
        var leader = new Sketch().Lines(Layer.Leaders, chosen.Start, chosen.Bend, best.End);
        board.Draw(sign.Tip switch
        {
            Tip.None => leader,
            Tip.Triangle => leader.Add(new Wedge(chosen.Start + (3 * leaving), chosen.Start + (1.75 * leaving.Left), chosen.Start - (1.75 * leaving.Left), Layer.Leaders)),
            _ => isOnLine || sign.IsFramed ? leader.Arrow(Layer.Leaders, chosen.Start, -leaving) : leader.Dot(Layer.Leaders, chosen.Start),
        });
        board.Write(best.Sketch, best.End);
    }

    /// <summary>The normal of the line that a point lies on; null if it lies within a face.</summary>
    private Vec2? NormalAt(Vec2 point)
    {
        (Vec2? Normal, double Distance) best = (null, OnLine);
        foreach (var ink in lines)
        {
            var (normal, distance) = ink switch
            {
                Circle circle => ((point - circle.Centre).Unit, Math.Abs(point.DistanceTo(circle.Centre) - circle.Radius)),
                Line { Segment: var segment } when point.DistanceTo(segment.Start) < segment.Length + OnLine =>
                    (segment.Direction(Math.Clamp(segment.ParameterOf(point), 0, 1)).Left, segment.DistanceTo(point)),
                _ => (default, OnLine),
            };
            if (ink.Layer.IsChain) distance += OnLine / 2;
            if (distance < best.Distance - 1e-6) best = (normal, distance);
        }

        return best.Normal;
    }

    /// <summary>From its start to a bend, which may be the same point, and on from there for as far as need be.</summary>
    private sealed record Route(Vec2 Start, Vec2 Bend, Vec2 Heading, double Penalty);
}
