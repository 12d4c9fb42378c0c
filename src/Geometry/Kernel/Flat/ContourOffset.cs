namespace CouplingCad.Geometry.Kernel;

/// <summary>
/// Moves a contour away from its material and keeps lines as lines and arcs as arcs, which polygon libraries
/// cannot do. The result is null where a face would vanish or turn over.
/// </summary>
internal static class ContourOffset
{
    /// <summary>A gap or a segment shorter than this, in mm, is closed up: controllers stumble over such moves.</summary>
    private const double Negligible = 0.0003;

    /// <summary>Adds an even layer of stock. Outer corners are rounded and inner corners trimmed.</summary>
    public static Contour? WithStock(Contour contour, double stock)
    {
        var (source, pieces, innerCorners) = (contour.Segments, new List<Segment>(), new List<int>());
        for (int i = 0; i < source.Count; i++)
        {
            var next = source[(i + 1) % source.Count];
            if (Moved(source[i], stock) is not { } moved) return null;
            pieces.Add(moved);
            double turn = source[i].Direction(1).AngleTo(next.Direction(0));
            if (Math.Abs(turn) * stock < Negligible) continue;
            if (turn > 0) pieces.Add(new(moved.End, next.Start - (stock * next.Direction(0).Left), turn, moved.Name));
            else innerCorners.Add(pieces.Count);
        }

        if (innerCorners.Count == 0) return new Contour(pieces).Simplified(Negligible);

        // A position along the pieces is an index and a fraction. Each run lies between two inner corners.
        int count = innerCorners.Count;
        int Corner(int k) => innerCorners[(k + count) % count] + (k < 0 ? -pieces.Count : k >= count ? pieces.Count : 0);
        var trims = new List<(double End, double Start)>();
        for (int k = 0; k < count; k++)
        {
            if (Trim(pieces, Corner(k - 1), Corner(k), Corner(k + 1)) is not { } trim) return null;
            trims.Add(trim);
        }

        var trimmed = new List<Segment>();
        for (int k = 0; k < count; k++)
        {
            double from = trims[k].Start, to = k + 1 < count ? trims[k + 1].End : trims[0].End + pieces.Count;
            if (to <= from) return null;
            for (int i = (int)from; i < to; i++)
                trimmed.Add(pieces[i % pieces.Count].Part(Math.Max(0, from - i), Math.Min(1, to - i)));
        }

        return new Contour(trimmed).Simplified(Negligible);
    }

    /// <summary>Moves each face by its own small distance, adding material where that is positive. Corners stay sharp.</summary>
    public static Contour? WithFacesMoved(Contour contour, Func<string, double> distanceOf)
    {
        var moved = contour.Segments.Select(segment => Moved(segment, distanceOf(segment.Name))).OfType<Segment>().ToList();
        if (moved.Count < contour.Segments.Count) return null;
        var corners = moved.Select((segment, i) => Meeting(moved[(i + moved.Count - 1) % moved.Count], segment)).ToList();
        var result = new List<Segment>();
        for (int i = 0; i < moved.Count; i++)
        {
            Vec2 start = corners[i], end = corners[(i + 1) % moved.Count];
            double share = moved[i].ParameterOf(end) - moved[i].ParameterOf(start);
            if (share <= 0) return null;
            result.Add(new(start, end, moved[i].Sweep * share, moved[i].Name));
        }

        return new(result);
    }

    private static Vec2 Meeting(Segment before, Segment after) =>
        before.End.DistanceTo(after.Start) < Negligible / 10
            ? after.Start
            : Intersections.OfCarriers(before, after).DefaultIfEmpty(0.5 * (before.End + after.Start)).MinBy(after.Start.DistanceTo);

    private static Segment? Moved(Segment segment, double toTheRight) =>
        segment.IsArc && segment.Radius + (Math.Sign(segment.Sweep) * toTheRight) < Negligible
            ? null
            : segment with { Start = segment.Start - (toTheRight * segment.Direction(0).Left), End = segment.End - (toTheRight * segment.Direction(1).Left) };

    /// <summary>Where the runs on either side of an inner corner first cross.</summary>
    private static (double End, double Start)? Trim(List<Segment> pieces, int runStart, int corner, int runEnd)
    {
        for (int reach = 0; reach < runEnd - runStart - 1; reach++)
        {
            for (int i = corner - 1, j = corner + reach; i >= runStart && j >= corner; i--, j--)
            {
                if (j >= runEnd || j - i > pieces.Count - 2) continue;
                Segment before = pieces[(i + pieces.Count) % pieces.Count], after = pieces[j % pieces.Count];
                foreach (var point in Intersections.Of(before, after).OrderBy(after.Start.DistanceTo))
                    return (i + Math.Clamp(before.ParameterOf(point), 0, 1), j + Math.Clamp(after.ParameterOf(point), 0, 1));
            }
        }

        return null;
    }
}
