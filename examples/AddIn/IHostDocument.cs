namespace CouplingCad.ExampleAddIn;

/// <summary>The little that the add-in needs of a CAD program's document.</summary>
public interface IHostDocument
{
    /// <summary>The document's unit of length: 304.8 for Revit's feet.</summary>
    double MillimetresPerUnit { get; }

    void AddShape(string name, IReadOnlyList<(double X, double Y, double Z)> vertices, IReadOnlyList<int> triangles);

    void SetProperty(string name, string value);

    /// <summary>Opens a file that is kept inside the document.</summary>
    Stream Attach(string name);

    void ShowMessage(string message);
}
