using CouplingCad.Geometry;
using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Exporters.Sheets;

/// <summary>Chooses the smallest paper that takes a drawing at an adequate scale, and the largest scale on that paper.</summary>
internal sealed class SheetLayout
{
    private readonly Subject subject;
    private readonly Form form;
    private readonly ViewLetters letters;
    private readonly Dictionary<Scale, AnnotatedView[]> viewsAt = [];
    private readonly Dictionary<Paper, Furniture> furnitureOn = [];

    private SheetLayout(Subject subject) =>
        (this.subject, form, letters) = (subject, subject.Standard == Standard.Gost ? new GostForm(subject) : new IsoForm(subject), new(subject.Drawing, subject.Standard));

    public static Sheet Of(Subject subject)
    {
        var layout = new SheetLayout(subject);
        var scales = Scale.Of(subject.Standard);
        double least = LeastFactor(subject);
        var adequate = scales.Where(scale => scale.Factor >= least).TakeLast(subject.Standard == Standard.Gost ? 3 : 2).ToList();
        var choices = Paper.All.SelectMany(paper => adequate.Select(scale => (paper, scale)))
            .Concat(scales.Where(scale => scale.Factor < least).Select(scale => (paper: Paper.All[^1], scale)));
        return choices.Select(choice => layout.Try(choice.paper, choice.scale)).FirstOrDefault(sheet => sheet is not null)
            ?? throw new InvalidOperationException($"The drawing of {subject.Part?.Name ?? "the assembly"} fits no sheet.");
    }

    /// <summary>The more there is to say about the main view, the larger it must be on paper; a long thin part must keep some thickness too.</summary>
    private static double LeastFactor(Subject subject)
    {
        var main = subject.Drawing.Views[0];
        var bounds = main.Picture.Bounds;
        double diagonal = double.Hypot(bounds.Width, bounds.Height);
        double wanted = Math.Clamp(55 + (4.5 * main.Marks.Count) + (subject.Items.Count > 0 ? 60 + (5 * subject.Items.Count) : 0), 70, 260);
        wanted *= Math.Clamp(Math.Pow(diagonal / 400, 0.3), 0.8, 1.5);
        return Math.Max(wanted / diagonal, 0.35 * wanted / bounds.Height);
    }

    private Sheet? Try(Paper paper, Scale scale)
    {
        var frame = form.FrameOf(paper);
        var main = subject.Drawing.Views[0].Picture.Bounds.Scaled(scale.Factor);
        if (main.Width > frame.Width || main.Height > frame.Height) return null;
        if (!furnitureOn.TryGetValue(paper, out var furniture)) furnitureOn[paper] = furniture = new(subject, form, paper);
        if (!viewsAt.TryGetValue(scale, out var views)) viewsAt[scale] = views = [.. subject.Drawing.Views.Select(view => new AnnotatedView(subject, letters, view, scale))];

        // Leaders take long to place, so the views must first fit with their dimensions alone.
        if (Arrange(furniture, views, view => view.DimensionedBounds) is null || Arrange(furniture, views, view => view.Bounds) is not var (blocks, origins)) return null;

        var annotation = form.Draw(paper, scale);
        foreach (var block in blocks) annotation.Add(block.Sketch, block.At);
        var (drawn, dimensions, hatching) = (new List<SheetView>(), new List<SheetDimension>(), new Hatching(views));
        foreach (var (view, origin) in views.Zip(origins))
        {
            drawn.Add(new(letters.NameOf(view.View), origin, view.Scale, [.. hatching.Of(view).Concat(view.Lines).Select(ink => ink.Moved(origin))]));
            annotation.Add(view.Annotation, origin);

            // A CAD program would measure the enlarged size, so a detail's dimensions are mere lines and text.
            if (view.Scale == scale) dimensions.AddRange(view.Dimensions.Select(dimension => dimension.Moved(origin)));
            else annotation.Add(view.Dimensions.SelectMany(dimension => dimension.Moved(origin).Ink));
        }

        return new(Lettering.Printable(subject.Number + " " + subject.Title), subject.Language, paper, frame, scale, drawn, dimensions, annotation.Ink);
    }

    /// <summary>An end view has no caption, so it must stand on the main view's axis; a cross-section does if there is room.</summary>
    private static (IReadOnlyList<Block> Blocks, Vec2[] Origins)? Arrange(Furniture furniture, AnnotatedView[] views, Func<AnnotatedView, Box2> boundsOf)
    {
        var boxes = Array.ConvertAll(views, view => boundsOf(view));
        int[] Where(ViewKind kind) => [.. Enumerable.Range(1, views.Length - 1).Where(i => views[i].View.Kind == kind)];
        var sections = Where(ViewKind.Cross);
        for (int aligned = sections.Length; aligned >= 0; aligned--)
        {
            foreach (var blocks in furniture.Arrangements)
            {
                if (Arrangement.Of(furniture.Frame, [.. furniture.Reserved, .. blocks.Select(block => block.Bounds)], boxes, [0, .. Where(ViewKind.End), .. sections.Take(aligned)]) is { } origins)
                    return (blocks, origins);
            }
        }

        return null;
    }
}
