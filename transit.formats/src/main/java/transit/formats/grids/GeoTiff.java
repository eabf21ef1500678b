package transit.formats.grids;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.api.Context;
import transit.api.format.Grid;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.CellSink;
import transit.formats.binary.Packing;
import transit.formats.text.ForeignFormats;

/** The first band of a GeoTIFF, placed, scaled and masked as GDAL does it. */
final class GeoTiff implements StoredGrid {
  private static final int SUBFILE_TYPE = 254;
  private static final int COLOUR_MAP = 320;
  private static final int EXTRA_SAMPLES = 338;
  static final int PIXEL_SCALE = 33550;
  static final int TIE_POINTS = 33922;
  static final int TRANSFORMATION = 34264;
  static final int GDAL_METADATA = 42112;
  static final int GDAL_NO_DATA = 42113;
  private static final int RPC_COEFFICIENTS = 50844;

  /** The subfile type of a mask at full size. */
  private static final int MASK = 4;

  private final BinaryFile file;
  private final TiffDirectory image;
  private final TiffCells cells;
  private final GeoKeys keys;
  private final GdalMetadata metadata;
  private final List<TiffCells> masks;
  private final int[] alphaSamples;
  private final Packing packing;
  private final boolean marked;

  /** Takes what the sidecar says too, since it may name the alpha band or mark empty blocks. */
  GeoTiff(BinaryFile file, GdalMetadata sidecar, Context context) {
    this.file = file;
    List<TiffDirectory> images = TiffDirectory.all(file);
    image = images.get(0);
    cells = new TiffCells(image);
    if ((cells.samples() >= 3 && cells.bits() <= Byte.SIZE) || image.has(COLOUR_MAP)) {
      throw file.error("is a picture, not a grid of values");
    }
    keys = new GeoKeys(image);
    metadata = GdalMetadata.parse(file.path(), image.text(GDAL_METADATA));
    masks =
        images.stream()
            .skip(1)
            .filter(other -> other.integer(SUBFILE_TYPE, 0) == MASK)
            .limit(1)
            .map(mask -> mask(mask, this))
            .toList();
    double[] extras = image.numbers(EXTRA_SAMPLES);
    int firstExtra = cells.samples() - extras.length;
    alphaSamples =
        IntStream.range(1, cells.samples())
            .filter(
                sample ->
                    (sample >= firstExtra && extras[sample - firstExtra] != 0)
                        || metadata.isAlpha(sample + 1)
                        || sidecar.isAlpha(sample + 1))
            .toArray();
    Packing scaling = metadata.scaling().isScaled() ? metadata.scaling() : zScaling(context);
    packing =
        GdalMetadata.number(file.path(), image.text(GDAL_NO_DATA))
            .or(metadata::noData)
            .map(scaling::without)
            .orElse(scaling);
    marked = packing.hasMarker() || sidecar.noData().isPresent();
    warnOfDoubts(context);
  }

  /** Returns the cells of an image that is the mask of a grid. */
  static TiffCells mask(TiffDirectory image, StoredGrid grid) {
    TiffCells mask = new TiffCells(image);
    if (mask.width() != grid.columns() || mask.height() != grid.rows()) {
      throw image.file().error("the mask is not of the same size as its grid");
    }
    return mask;
  }

  @Override
  public int columns() {
    return cells.width();
  }

  @Override
  public int rows() {
    return cells.height();
  }

  @Override
  public Packing packing() {
    return packing;
  }

  @Override
  public String coordinateSystem() {
    return keys.coordinateSystem();
  }

  @Override
  public String unit() {
    return metadata.unit();
  }

  @Override
  public VerticalSystem vertical() {
    return keys.vertical();
  }

  @Override
  public void read(int firstColumn, int firstRow, int columns, int rows, CellSink sink) {
    BitSet invalid = new BitSet();
    masks.forEach(mask -> mask.markZeros(0, firstColumn, firstRow, columns, rows, invalid));
    for (int sample : alphaSamples) {
      cells.markZeros(sample, firstColumn, firstRow, columns, rows, invalid);
    }
    cells.read(
        0,
        firstColumn,
        firstRow,
        columns,
        rows,
        marked ? Double.NaN : 0,
        (index, stored) -> sink.accept(index, invalid.get(index) ? Double.NaN : stored));
  }

  @Override
  public Optional<Grid.Placement> placement() {
    double[] m = image.numbers(TRANSFORMATION);
    double[] scale = image.numbers(PIXEL_SCALE);
    double[] tie = image.numbers(TIE_POINTS);
    if (scale.length >= 2 && scale[0] * scale[1] != 0 && tie.length >= 6) {
      double down = -Math.abs(scale[1]);
      m =
          new double[] {
            scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, down, 0, tie[4] - tie[1] * down
          };
    }
    if (m.length < 8) {
      return Optional.empty();
    }
    double shift = keys.pixelIsPoint() ? 0.5 : 0;
    return Optional.of(
        new Grid.Placement(
            m[3] - shift * (m[0] + m[1]), m[0], m[1], m[7] - shift * (m[4] + m[5]), m[4], m[5]));
  }

  /** Whether it has control points or a camera's model, which GDAL can warp it by. */
  boolean hasControlPoints() {
    return image.has(TIE_POINTS) || image.has(RPC_COEFFICIENTS);
  }

  /** How many units of its own coordinate system make one of its placement. */
  double unitScale() {
    return keys.unitScale();
  }

  /** The third axis of the pixel scale and the tie point counts only with a vertical system. */
  private Packing zScaling(Context context) {
    double[] scale = image.numbers(PIXEL_SCALE);
    double[] tie = image.numbers(TIE_POINTS);
    if (scale.length < 3 || tie.length < 6 || (scale[2] == 0 && tie[2] == 0 && tie[5] == 0)) {
      return Packing.PLAIN;
    }
    Packing scaling = Packing.PLAIN.scaled(scale[2], tie[5] - tie[2] * scale[2]);
    if (keys.hasVerticalSystem() && cells.samples() == 1) {
      if (scale[2] == 0 || !Double.isFinite(scaling.scale() + scaling.offset())) {
        throw file.damaged("its Z scale is 0 or is not a number");
      }
      return scaling;
    }
    if (scaling.isScaled() && scale[2] != 0) {
      context.warn(
          "its Z scale and offset are not applied, as GDAL applies them only to one band in a vertical system");
    }
    return Packing.PLAIN;
  }

  private void warnOfDoubts(Context context) {
    double[] scale = image.numbers(PIXEL_SCALE);
    if (scale.length >= 2 && scale[1] < 0) {
      context.warn(
          "its pixel scale is negative in y; as in GDAL, rows still run from north to south");
    }
    if (keys.mayContradictItsCode()) {
      context.warn(
          "it has keys for a datum or a projection beside its EPSG code, and the code is used; if they differ, "
              + ForeignFormats.warp(file.path().getFileName()));
    }
  }
}
