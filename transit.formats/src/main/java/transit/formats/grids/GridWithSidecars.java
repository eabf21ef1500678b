package transit.formats.grids;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import transit.api.Context;
import transit.api.InputException;
import transit.api.format.Grid;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.Packing;
import transit.formats.text.ForeignFormats;
import transit.formats.text.InputFile;

/**
 * A stored grid, with what the files beside it add. As in GDAL, a {@code .aux.xml} file overrules a
 * TIFF's own place and coordinate system, and otherwise only says what the grid does not.
 */
final class GridWithSidecars implements Grid {
  private final Path file;
  private final Sidecars beside;
  private final GdalMetadata aux;
  private final StoredGrid stored;
  private final Set<Path> used = new TreeSet<>();

  /** The coordinate system from a sidecar; empty if the grid's own holds. */
  private final String system;

  private final Placement placement;
  private final Packing packing;
  private final VerticalSystem vertical;
  private final Optional<TiffCells> mask;

  GridWithSidecars(Path file, Function<GdalMetadata, StoredGrid> reader, Context context) {
    this.file = file;
    beside = new Sidecars(file);
    Optional<Path> auxFile = beside.withEnding(".aux.xml");
    aux = auxFile.map(GdalMetadata::read).orElseGet(() -> GdalMetadata.parse(file, ""));
    stored = reader.apply(aux);
    // A GIS writes statistics there whenever it opens a grid, which should not look like a change.
    auxFile.filter(path -> Sidecars.matters(aux)).ifPresent(used::add);
    system = sidecarSystem();
    placement = checked(findPlacement());
    packing = findPacking(context);
    VerticalSystem named =
        VerticalSystem.inUnit(stored.unit().isEmpty() ? aux.unit() : stored.unit());
    vertical =
        named
            .or(VerticalSystem.in(system))
            .or(stored.vertical())
            .or(VerticalSystem.in(aux.coordinateSystem()));
    mask =
        use(beside.withEnding(".msk"))
            .map(path -> GeoTiff.mask(TiffDirectory.all(BinaryFile.of(path)).get(0), stored));
    warnOfErdasSidecar(context);
  }

  @Override
  public int columns() {
    return stored.columns();
  }

  @Override
  public int rows() {
    return stored.rows();
  }

  @Override
  public Placement placement() {
    return placement;
  }

  @Override
  public String coordinateSystem() {
    return system.isEmpty() ? stored.coordinateSystem() : system;
  }

  @Override
  public String variable() {
    return stored.variable();
  }

  @Override
  public String unit() {
    return vertical.unit();
  }

  @Override
  public Positive positive() {
    return vertical.positive();
  }

  @Override
  public List<Path> sidecars() {
    return List.copyOf(used);
  }

  @Override
  public float[] read(int firstColumn, int firstRow, int columns, int rows) {
    Objects.checkFromIndexSize(firstColumn, columns, columns());
    Objects.checkFromIndexSize(firstRow, rows, rows());
    float[] values = new float[Math.multiplyExact(columns, rows)];
    Arrays.fill(values, Float.NaN);
    stored.read(
        firstColumn,
        firstRow,
        columns,
        rows,
        (index, number) -> values[index] = (float) packing.unpack(number));
    BitSet invalid = new BitSet();
    mask.ifPresent(cells -> cells.markZeros(0, firstColumn, firstRow, columns, rows, invalid));
    invalid.stream().forEach(index -> values[index] = Float.NaN);
    return values;
  }

  private String sidecarSystem() {
    if (stored instanceof GeoTiff && !aux.coordinateSystem().isEmpty()) {
      return aux.coordinateSystem();
    }
    try {
      if (!stored.coordinateSystem().isEmpty()) {
        return "";
      }
    } catch (InputException unusable) {
      // It is reported when the system is asked for, which the user may give instead.
      return aux.coordinateSystem();
    }
    Optional<Path> prj = use(beside.withExtension(".prj"));
    return prj.isEmpty() || prj.get().toFile().length() == 0
        ? aux.coordinateSystem()
        : InputFile.text(prj.get()).strip();
  }

  private Placement findPlacement() {
    if (!(stored instanceof GeoTiff tiff)) {
      return stored.placement().orElseThrow();
    }
    if (aux.hasControlPoints() && aux.placement().isEmpty()) {
      throw placedByPoints();
    }
    Optional<Placement> found = aux.placement().or(tiff::placement);
    if (found.isEmpty() && beside.withExtension(".tab").isPresent()) {
      throw error("is placed by a MapInfo .tab file; " + ForeignFormats.warp(file));
    }
    Placement own =
        found
            .or(() -> use(beside.worldFile()).map(Sidecars::placement))
            .orElseThrow(
                () ->
                    tiff.hasControlPoints()
                        ? placedByPoints()
                        : error(
                            "is a TIFF that does not say where it lies, and has no world file"));
    return GridSystems.scaled(own, system.isEmpty() ? tiff.unitScale() : 1);
  }

  private Placement checked(Placement at) {
    double area = at.xPerColumn() * at.yPerRow() - at.xPerRow() * at.yPerColumn();
    if (area == 0 || !Double.isFinite(area + at.x() + at.y())) {
      throw error("its cells have no size, or their place is not a number");
    }
    return at;
  }

  private Packing findPacking(Context context) {
    Packing own = stored.packing();
    Packing other = aux.scaling();
    if (!own.isScaled()) {
      own = own.scaled(other.scale(), other.offset());
    } else if (other.isScaled()
        && (other.scale() != own.scale() || other.offset() != own.offset())) {
      context.warn(
          "its .aux.xml file gives another scale or offset; as in GDAL, the grid's own is used");
    }
    return aux.noData().map(own::without).orElse(own);
  }

  /** GDAL would take a place, a system or a mark for no data from such a file; most hold none. */
  private void warnOfErdasSidecar(Context context) {
    Optional<Path> erdas = beside.withExtension(".aux").or(() -> beside.withEnding(".aux"));
    if (erdas.isPresent() && BinaryFile.of(erdas.get()).head(15).equals("EHFA_HEADER_TAG")) {
      context.warn(
          "the ERDAS .aux file beside it is not read; to apply that, "
              + ForeignFormats.translate(file.getFileName(), ""));
    }
  }

  private Optional<Path> use(Optional<Path> sidecar) {
    sidecar.ifPresent(used::add);
    return sidecar;
  }

  private InputException placedByPoints() {
    return error("is placed by control points; " + ForeignFormats.warp(file));
  }

  private InputException error(String cause) {
    return new InputException(file.toString(), "", cause);
  }
}
