package transit.formats.netcdf;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.FilterPipelineMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.CellSink;
import transit.formats.binary.NumberType;
import transit.formats.text.ForeignFormats;

/**
 * Reads a box of an HDF5 dataset, one chunk or row at a time. jHDF's own slices give zeros for a
 * chunk that was never written, and unpack a chunk without a limit on its size.
 */
final class Hdf5Cells {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int CHECKSUM = 3;
  private static final int CHECKSUM_BYTES = 4;

  private final BinaryFile file;
  private final DatasetBase dataset;
  private final NumberType type;
  private final ByteOrder order;

  Hdf5Cells(BinaryFile file, DatasetBase dataset, NumberType type) {
    this.file = file;
    this.dataset = dataset;
    this.type = type;
    order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
  }

  void read(int[] origin, int[] shape, CellSink sink) {
    if (dataset instanceof ChunkedDataset chunked) {
      readChunks(chunked, origin, shape, sink);
    } else if (dataset.isEmpty()) {
      return;
    } else if (shape.length == 0) {
      sink.accept(0, type.get(dataset.getDataBuffer().slice().order(order), 0));
    } else if (dataset instanceof ContiguousDataset) {
      readRows(origin, shape, sink);
    } else {
      int[] whole = dataset.getDimensions();
      copy(dataset.getDataBuffer(), new int[whole.length], whole, origin, shape, sink);
    }
  }

  private void readRows(int[] origin, int[] shape, CellSink sink) {
    int last = shape.length - 1;
    int[] row = IntStream.rangeClosed(0, last).map(d -> d == last ? shape[d] : 1).toArray();
    int[] until = IntStream.rangeClosed(0, last).map(d -> origin[d] + shape[d]).toArray();
    int[] index = origin.clone();
    do {
      long[] start = Arrays.stream(index).asLongStream().toArray();
      copy(dataset.getSliceDataBuffer(start, row), index, row, origin, shape, sink);
    } while (NetCdfVariable.advance(index, origin, until, last));
  }

  private void readChunks(ChunkedDataset chunked, int[] origin, int[] shape, CellSink sink) {
    int rank = shape.length;
    int[] size = chunked.getChunkDimensions();
    int bytes = Arrays.stream(size).reduce(type.bytes(), Math::multiplyExact);
    int[] first = IntStream.range(0, rank).map(d -> origin[d] / size[d]).toArray();
    int[] until =
        IntStream.range(0, rank).map(d -> (origin[d] + shape[d] - 1) / size[d] + 1).toArray();
    int[] chunk = first.clone();
    do {
      int[] start = IntStream.range(0, rank).map(d -> chunk[d] * size[d]).toArray();
      stored(chunked, start)
          .ifPresent(packed -> copy(unpack(packed, bytes), start, size, origin, shape, sink));
    } while (NetCdfVariable.advance(chunk, first, until, rank));
  }

  private static Optional<ByteBuffer> stored(ChunkedDataset chunked, int[] start) {
    try {
      return Optional.of(chunked.getRawChunkBuffer(start));
    } catch (HdfException e) {
      // The library has no other way to say that a chunk was never written.
      if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private ByteBuffer unpack(ByteBuffer packed, int length) {
    byte[] bytes = new byte[packed.remaining()];
    packed.get(bytes);
    List<FilterPipelineMessage.FilterInfo> filters =
        dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(pipeline -> pipeline.getFilters().stream())
            .toList();
    for (int i = filters.size() - 1; i >= 0; i--) {
      bytes =
          switch (filters.get(i).getId()) {
            case DEFLATE -> file.inflate(bytes, length + CHECKSUM_BYTES);
            case SHUFFLE -> new ByteShuffleFilter().decode(bytes, new int[] {type.bytes()});
            case CHECKSUM -> checked(bytes);
            default ->
                throw file.error(
                    "is packed with HDF5 filter "
                        + filters.get(i).getId()
                        + ", and only Deflate is read; "
                        + ForeignFormats.translate(file.path(), ""));
          };
    }
    if (bytes.length != length) {
      throw file.damaged("a chunk has the wrong length");
    }
    return ByteBuffer.wrap(bytes);
  }

  /** Takes off Fletcher's checksum of big-endian pairs of bytes, whose sums are modulo 65535. */
  private byte[] checked(byte[] bytes) {
    int length = bytes.length - CHECKSUM_BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      sum = (sum + ((bytes[i] & 0xFF) << 8) + (i + 1 < length ? bytes[i + 1] & 0xFF : 0)) % 65535;
      sumOfSums = (sumOfSums + sum) % 65535;
    }
    ByteBuffer stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (stated.getChar(length) % 65535 != sum || stated.getChar(length + 2) % 65535 != sumOfSums) {
      throw file.damaged("a chunk does not match its checksum");
    }
    return Arrays.copyOf(bytes, length);
  }

  /** Hands on those cells of a block, at a start and of a size, that lie in the box. */
  private void copy(
      ByteBuffer block, int[] start, int[] size, int[] origin, int[] shape, CellSink sink) {
    ByteBuffer bytes = block.slice().order(order);
    int rank = shape.length;
    int[] from = IntStream.range(0, rank).map(d -> Math.max(start[d], origin[d])).toArray();
    int[] until =
        IntStream.range(0, rank)
            .map(d -> Math.min(start[d] + size[d], origin[d] + shape[d]))
            .toArray();
    int run = until[rank - 1] - from[rank - 1];
    int[] index = from.clone();
    do {
      int source = 0;
      int target = 0;
      for (int d = 0; d < rank; d++) {
        source = source * size[d] + index[d] - start[d];
        target = target * shape[d] + index[d] - origin[d];
      }
      for (int i = 0; i < run; i++) {
        sink.accept(target + i, type.get(bytes, (source + i) * type.bytes()));
      }
    } while (NetCdfVariable.advance(index, from, until, rank - 1));
  }
}
