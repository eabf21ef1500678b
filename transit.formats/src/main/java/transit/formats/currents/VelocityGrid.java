package transit.formats.currents;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;

/**
 * Velocities on axes of x, y and hours. A large grid is read a block at a time, when a block is
 * first needed, so a voyage pays only for its own water and hours. Thread-safe.
 */
final class VelocityGrid {
  /** A grid of up to this many nodes is one block. */
  private static final long WHOLE_NODES = 1 << 20;

  /** The most nodes that are kept, at 16 bytes each. */
  static final long MOST_NODES = 30_000_000;

  /** Faster than any water, in km/h: a value above it is a mark for no data, or in another unit. */
  static final double FASTEST = 300;

  /** The most along one axis: a node to each second of arc round the world. */
  static final int MOST_ALONG_AN_AXIS = 1_296_000;

  // Blocks of 128 by 128 cells and 8 steps: few files have chunks that are unpacked many times.
  private static final int SIDE_BITS = 7;
  private static final int TIME_BITS = 3;
  private static final int ONE_BLOCK_BITS = 30;

  /** By how much rounding may widen a grid's last cell round the world. */
  private static final double SEAM_SLACK = 1.05;

  private static final double KM_PER_DEGREE = 111.2;

  /** Towards a pole, cells of longitude get narrower but the current's features do not. */
  private static final double POLAR_DEGREES = 70;

  final NodeAxis x;
  final NodeAxis y;
  final NodeAxis time;
  final boolean geographic;

  private final Path file;
  private final NodeValues east;
  private final NodeValues north;
  private final int sideBits;
  private final int timeBits;
  private final int blocksAcross;
  private final int blocksUp;

  /** Read without a lock, which is safe because a block's fields are final. */
  private final @Nullable VelocityBlock[] blocks;

  private long nodesKept;

  /** Takes two nodes or more along x and y. Longitudes that go round the world are closed. */
  VelocityGrid(
      Path file,
      boolean geographic,
      NodeAxis x,
      NodeAxis y,
      NodeAxis time,
      NodeValues east,
      NodeValues north) {
    double seam = x.first() + 360 - x.last();
    boolean open = geographic && seam > 0 && seam <= SEAM_SLACK * x.widths().getMax();
    this.file = file;
    this.geographic = geographic;
    this.x =
        open
            ? new NodeAxis(
                DoubleStream.concat(Arrays.stream(x.nodes()), DoubleStream.of(x.first() + 360))
                    .toArray())
            : x;
    this.y = y;
    this.time = time;
    this.east = open ? east.closedAfter(x.size()) : east;
    this.north = open ? north.closedAfter(x.size()) : north;
    boolean whole = (double) x.size() * y.size() * time.size() <= WHOLE_NODES;
    sideBits = whole ? ONE_BLOCK_BITS : SIDE_BITS;
    timeBits = whole ? ONE_BLOCK_BITS : TIME_BITS;
    blocksAcross = blocks(this.x, sideBits);
    blocksUp = blocks(y, sideBits);
    double count = (double) blocksAcross * blocksUp * blocks(time, timeBits);
    if (count > MOST_NODES) {
      throw tooLarge();
    }
    blocks = new VelocityBlock[(int) count];
    if (whole) {
      load(0, 0, 0, 0);
    }
  }

  private static int blocks(NodeAxis axis, int bits) {
    return (Math.max(0, axis.cells() - 1) >> bits) + 1;
  }

  /** The shorter side of its smallest cells. */
  double cellKm() {
    double width = x.widths().getMin();
    double height = y.widths().getMin();
    if (!geographic) {
      return Math.min(width, height);
    }
    double latitude = Math.min(POLAR_DEGREES, Math.max(-y.first(), y.last()));
    return KM_PER_DEGREE * Math.min(width * Math.cos(Math.toRadians(latitude)), height);
  }

  /** Returns the block that holds a cell. */
  VelocityBlock block(int column, int row, int step) {
    int index =
        ((step >> timeBits) * blocksUp + (row >> sideBits)) * blocksAcross + (column >> sideBits);
    VelocityBlock block = blocks[index];
    return block != null ? block : load(index, column, row, step);
  }

  private synchronized VelocityBlock load(int index, int column, int row, int step) {
    VelocityBlock block = blocks[index];
    if (block == null) {
      int left = column >> sideBits << sideBits;
      int bottom = row >> sideBits << sideBits;
      int first = step >> timeBits << timeBits;
      NodeBox box =
          new NodeBox(
              left,
              bottom,
              first,
              nodes(x, left, sideBits),
              nodes(y, bottom, sideBits),
              nodes(time, first, timeBits));
      if (nodesKept + box.size() > MOST_NODES) {
        throw tooLarge();
      }
      block = new VelocityBlock(box, east.read(box), north.read(box));
      nodesKept += box.size();
      blocks[index] = block;
    }
    return block;
  }

  private static int nodes(NodeAxis axis, int first, int bits) {
    return Math.min(axis.cells() - first, 1 << bits) + 1;
  }

  private InputException tooLarge() {
    return new InputException(
        file.toString(),
        "",
        "the voyage needs more than "
            + MOST_NODES / 1_000_000
            + " million of its values; give the scenario a smaller \"region\", or use a coarser file");
  }
}
