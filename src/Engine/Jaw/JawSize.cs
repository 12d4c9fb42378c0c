namespace CouplingCad.Engine.Jaw;

/// <summary>One ROTEX size, with its rows of the catalogue.</summary>
internal sealed class JawSize
{
    private static readonly Lazy<IReadOnlyList<TableRow>> HubRows = new(() => Table.Load("rotex-hubs"));
    private static readonly Lazy<IReadOnlyList<TableRow>> SpiderRows = new(() => Table.Load("rotex-spiders"));
    private static readonly Lazy<IReadOnlyList<TableRow>> MisalignmentRows = new(() => Table.Load("rotex-misalignment"));
    private static readonly Lazy<IReadOnlyList<TableRow>> MassRows = new(() => Table.Load("rotex-masses"));
    private static readonly Lazy<JawSize[]> Sizes = new(() => [.. Table.Load("rotex-spider-geometry").Select(row => new JawSize(row))]);

    private readonly TableRow row;

    private JawSize(TableRow row)
    {
        this.row = row;
        Hubs = [.. Own(HubRows).Select(hub => new CatalogueHub(hub))];
    }

    public static IReadOnlyList<JawSize> All => Sizes.Value;

    public double Number => row["size"];

    public string Name => "ROTEX" + row.Text("size");

    public int Teeth => (int)row["spider_teeth"];

    public int JawsPerHub => (int)row["jaws_per_hub"];

    public double LargestShaftInSpider => row["max_keyed_shaft_inside_spider_mm"];

    public bool HasPurSpider => Number <= 90;

    public IReadOnlyList<CatalogueHub> Hubs { get; }

    public double SpiderMass => MassOf("spider", Din740.Pur) ?? 0;

    public SpiderRating Spider(string hardness) => new(
        Own(SpiderRows).First(spider => spider.Text("spider") == hardness),
        Own(MisalignmentRows).First(limits => limits.Text("spider").Contains(hardness, StringComparison.Ordinal)));

    /// <summary>In kg, at the mean bore and without a keyway; null where the catalogue prints none.</summary>
    public double? MassOf(CatalogueHub hub) => MassOf("hub " + hub.Type, hub.Material == HubMaterial.Aluminium ? "Al" : hub.Material.Code);

    private double? MassOf(string part, string material) => Own(MassRows).FirstOrDefault(mass => mass.Text("part") == part && mass.Text("material") == material)?["mass_kg"];

    private IEnumerable<TableRow> Own(Lazy<IReadOnlyList<TableRow>> table) => table.Value.Where(other => other.Text("size") == row.Text("size"));
}

/// <summary>One hub of the catalogue. Lengths are in mm.</summary>
internal sealed class CatalogueHub(TableRow row)
{
    public HubMaterial Material { get; } = HubMaterial.Named(row.Text("material"));

    /// <summary>1 is the standard hub, 1a the large one, and 1b large and long.</summary>
    public string Type => row.Text("hub_type");

    public string Name => $"{Material.Code} {Type}";

    public bool StatesLeastBore => row["bore_min_mm"] > 0;

    /// <summary>Where the catalogue states none, the least that the set screw's hole can open into.</summary>
    public double LeastBore => StatesLeastBore ? row["bore_min_mm"] : Math.Ceiling(1.2 * SetScrew.TapDrill);

    public double LargestBore => row["bore_max_mm"];

    public double MeanBore => (row["bore_min_mm"] + LargestBore) / 2;

    public double OverallLength => row["L_mm"];

    public double Length => row["l1_l2_mm"];

    public double HubGap => row["E_mm"];

    public double SpiderWidth => row["b_mm"];

    public double SideGap => row["s_mm"];

    public double OuterDiameter => row["D_H_mm"];

    public double SpiderHole => row["d_H_mm"];

    public double BossDiameter => row["D_mm"];

    /// <summary>Null if the hub has the outer diameter throughout.</summary>
    public double? BossLength => BossDiameter < OuterDiameter ? row.Optional("N_mm") : null;

    public MetricThread SetScrew => MetricThread.Largest(thread => thread.Name == row.Text("setscrew_G"));

    public double SetScrewPosition => row["setscrew_t_mm"];

    public double SetScrewTorque => row["setscrew_torque_Nm"];

    public bool Takes(double bore) => bore >= LeastBore && bore <= LargestBore;
}

/// <summary>What a spider of one size and hardness may carry. Torques are in N·m.</summary>
internal sealed class SpiderRating(TableRow row, TableRow misalignment)
{
    public string Hardness => row.Text("spider");

    public double RatedTorque => row["T_KN_Nm"];

    public double PeakTorque => row["T_Kmax_Nm"];

    public double VibratoryTorque => row["T_KW_Nm"];

    public double Twist => row["twist_at_TKN_deg"];

    public double Stiffness => row["C_dyn_100pct_Nm_per_rad"];

    public double RadialOffset => misalignment["radial_1500rpm_mm"];

    public double Angle => misalignment["angular_1500rpm_deg"];

    public Tolerance AxialFloat => new(misalignment["axial_plus_mm"], misalignment["axial_minus_mm"]);

    public double SpeedLimit(HubMaterial hubs) => row[hubs.IsDuctile ? "n_max_steel_40mps_rpm" : "n_max_cast_35mps_rpm"];
}
