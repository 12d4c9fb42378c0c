namespace CouplingCad.Exporters.Sheets;

internal sealed record Column(double Width, Align Align = Align.Left);

/// <summary>A ruled table whose rows grow to hold their text.</summary>
internal sealed class Grid(double textHeight, double leastRowHeight, params Column[] columns)
{
    private const int MostLines = 4;

    /// <summary>From its lower left corner.</summary>
    /// <param name="head">Empty for a table without a heading.</param>
    /// <param name="readsUpward">The heading is at the bottom, and the first row above it.</param>
    public Sketch Draw(string[] head, IEnumerable<string[]> rows, double headHeight = 0, bool readsUpward = false)
    {
        List<(string[] Cells, double Height)> all = [.. rows.Select(cells => (cells, HeightOf(cells)))];
        if (head.Length > 0) all.Insert(0, (head, headHeight));
        if (!readsUpward) all.Reverse();

        var sketch = new Sketch();
        double width = columns.Sum(column => column.Width), bottom = 0;
        for (int row = 0; row < all.Count; row++)
        {
            var (cells, height) = all[row];
            if (row > 0) sketch.Horizontal(cells == head || all[row - 1].Cells == head ? Layer.Frame : Layer.Tables, bottom, 0, width);
            double left = 0;
            foreach (var (column, text) in columns.Zip(cells))
            {
                sketch.Cell(Layer.Text, text, new(left, bottom, left + column.Width, bottom + height), cells == head ? Lettering.Small : textHeight, cells == head ? Align.Centre : column.Align);
                left += column.Width;
            }

            bottom += height;
        }

        for (int i = 1; i < columns.Length; i++) sketch.Vertical(Layer.Frame, columns.Take(i).Sum(column => column.Width), 0, bottom);
        return sketch.Rectangle(Layer.Frame, new(0, 0, width, bottom));
    }

    private double HeightOf(string[] cells) => Math.Clamp(
        Math.Ceiling(columns.Zip(cells, (column, text) => column.Width < 30 ? 0 : TextFitting.CellHeight(text, textHeight, column.Width)).Max()),
        leastRowHeight,
        MostLines * leastRowHeight);
}
