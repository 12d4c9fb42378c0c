using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Exporters.Sheets;

/// <summary>Places the views in what the form leaves free: first tightly from the upper left corner, then spread evenly.</summary>
internal sealed class Arrangement
{
    private const double Slack = 1e-6;

    /// <summary>Between a view and all else, from the least that will do.</summary>
    private static readonly double[] Gaps = [5, 10, 16, 24, 36];

    private readonly double gap;
    private readonly Box2 space;
    private readonly IReadOnlyList<Box2> taken, views;
    private readonly Vec2[] origins;
    private readonly List<int> placed = [];

    private Arrangement(Box2 frame, IReadOnlyList<Box2> taken, IReadOnlyList<Box2> views, double gap) =>
        (space, this.taken, this.views, this.gap, origins) = (frame.Grown(-gap), taken, views, gap, new Vec2[views.Count]);

    /// <summary>Where each view's origin goes, or null if they do not fit.</summary>
    /// <param name="views">Each about its own origin.</param>
    /// <param name="row">The views that share one horizontal axis, from the left.</param>
    public static Vec2[]? Of(Box2 frame, IReadOnlyList<Box2> taken, IReadOnlyList<Box2> views, int[] row)
    {
        int[][] groups = [row, .. Enumerable.Range(0, views.Count).Except(row).OrderByDescending(i => views[i].Width * views[i].Height).Select(i => new[] { i })];
        if (Gaps.Select(gap => new Arrangement(frame, taken, views, gap)).TakeWhile(tried => groups.All(tried.Pack)).LastOrDefault() is not { } arrangement) return null;
        for (int pass = 0; pass < 6; pass++)
        {
            foreach (var group in groups.Reverse())
            {
                foreach (int view in group.Reverse()) arrangement.Centre([view], new(1, 0));
                arrangement.Centre(group, new(0, 1));
            }
        }

        return arrangement.origins;
    }

    private Box2 BoxOf(int view) => views[view].Moved(origins[view]);

    private List<Box2> Obstacles(int[] besides) => [.. taken.Concat(placed.Except(besides).Select(BoxOf)).Select(box => box.Grown(gap))];

    private bool Pack(int[] group)
    {
        var obstacles = Obstacles([]);
        var heights = obstacles.Select(box => box.Bottom).Append(space.Top).SelectMany(edge => group.Select(view => edge - views[view].Top)).OrderDescending();
        foreach (double height in heights)
        {
            if (!PackAt(group, height, obstacles)) continue;
            placed.AddRange(group);
            return true;
        }

        return false;
    }

    private bool PackAt(int[] group, double height, List<Box2> obstacles)
    {
        double left = space.Left;
        foreach (int view in group)
        {
            while (true)
            {
                origins[view] = new(left - views[view].Left, height);
                var box = BoxOf(view).Grown(-Slack);
                if (!space.Contains(box)) return false;
                int blocking = obstacles.FindIndex(box.Meets);
                if (blocking < 0) break;
                left = obstacles[blocking].Right;
            }

            left = BoxOf(view).Right + gap;
        }

        return true;
    }

    /// <summary>Moves a group to the middle of the stretch along which it can slide.</summary>
    private void Centre(int[] group, Vec2 along)
    {
        Box2 Turned(Box2 box) => along.X > 0 ? box : new(box.Bottom, box.Left, box.Top, box.Right);
        var (obstacles, limits) = (Obstacles(group).ConvertAll(Turned), Turned(space));
        double back = double.MaxValue, ahead = double.MaxValue;
        foreach (int view in group)
        {
            var box = Turned(BoxOf(view));
            (back, ahead) = (Math.Min(back, box.Left - limits.Left), Math.Min(ahead, limits.Right - box.Right));
            foreach (var other in obstacles.Where(other => other.Bottom < box.Top - Slack && box.Bottom + Slack < other.Top))
            {
                if (other.Centre.X < box.Centre.X) back = Math.Min(back, box.Left - other.Right);
                else ahead = Math.Min(ahead, other.Left - box.Right);
            }
        }

        foreach (int view in group) origins[view] += (ahead - back) / 2 * along;
    }
}
