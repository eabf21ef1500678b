package transit.formats.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import transit.api.InputException;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.NumberType;
import transit.formats.netcdf.NetCdfVariable.Dimension;
import transit.formats.netcdf.NetCdfVariable.NumericAttribute;
import transit.formats.text.InputFile;

/** Reads NetCDF-4, which is HDF5 with dimension scales for its dimensions, through jHDF. */
final class Hdf5NetCdf {
  private static final String BARE_DIMENSION =
      "This is a netCDF dimension but not a netCDF variable";

  private Hdf5NetCdf() {}

  static List<NetCdfVariable> variables(BinaryFile file) {
    return opened(file, root -> variables(file, root));
  }

  private static List<NetCdfVariable> variables(BinaryFile file, HdfFile root) {
    if (root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > file.size()) {
      throw file.cutShort();
    }
    // Links are not followed, since one may lead to another file.
    List<Dataset> datasets =
        root.getChildren().values().stream()
            .filter(Dataset.class::isInstance)
            .map(Dataset.class::cast)
            .sorted(Comparator.comparing(Node::getName))
            .toList();
    Map<Long, String> names = new HashMap<>();
    datasets.forEach(dataset -> names.put(dataset.getAddress(), dataset.getName()));
    return datasets.stream()
        .map(dataset -> variable(file, dataset, names))
        .filter(variable -> !variable.text("NAME").startsWith(BARE_DIMENSION))
        .toList();
  }

  private static NetCdfVariable variable(
      BinaryFile file, Dataset dataset, Map<Long, String> names) {
    String name = dataset.getName();
    Map<String, Object> attributes = new HashMap<>();
    dataset
        .getAttributes()
        .forEach(
            (key, attribute) -> value(attribute).ifPresent(value -> attributes.put(key, value)));
    Optional<NumberType> type = numberType(dataset.getDataType());
    return new NetCdfVariable(
        name,
        dimensions(dataset, names),
        attributes,
        type.orElse(null),
        (origin, shape, sink) ->
            opened(
                file,
                root -> {
                  new Hdf5Cells(file, (DatasetBase) root.getChild(name), type.orElseThrow())
                      .read(origin, shape, sink);
                  return sink;
                }));
  }

  private static List<Dimension> dimensions(Dataset dataset, Map<Long, String> names) {
    int[] lengths = dataset.getDimensions();
    Attribute scales = dataset.getAttribute("DIMENSION_LIST");
    Object[] references = scales == null ? new Object[0] : (Object[]) scales.getData();
    List<Dimension> dimensions = new ArrayList<>();
    for (int d = 0; d < lengths.length; d++) {
      String name = lengths.length == 1 ? dataset.getName() : "";
      if (d < references.length && references[d] instanceof long[] scale && scale.length > 0) {
        name = names.getOrDefault(scale[0], "");
      }
      dimensions.add(new Dimension(name, lengths[d]));
    }
    return dimensions;
  }

  private static Optional<Object> value(Attribute attribute) {
    if (attribute.isEmpty()) {
      return Optional.empty();
    }
    DataType stored = attribute.getDataType();
    if (stored.getJavaType() == String.class) {
      Object text = attribute.getData();
      return Optional.of(text instanceof String[] lines ? String.join(" ", lines) : text);
    }
    return numberType(stored)
        .map(
            type -> {
              byte[] bytes =
                  new byte
                      [(int)
                          Math.min(attribute.getSizeInBytes(), attribute.getBuffer().remaining())];
              attribute.getBuffer().slice().get(bytes);
              return new NumericAttribute(
                  type, ByteBuffer.wrap(bytes).order(((OrderedDataType) stored).getByteOrder()));
            });
  }

  private static Optional<NumberType> numberType(DataType type) {
    int bits = Byte.SIZE * type.getSize();
    if (type instanceof FixedPoint integer && integer.getBitPrecision() == bits) {
      return NumberType.integer(bits, integer.isSigned());
    }
    return type instanceof FloatingPoint ? NumberType.floating(bits) : Optional.empty();
  }

  /** The library trusts the lengths and links in a file, so damage shows as errors of any kind. */
  private static <T> T opened(BinaryFile file, Function<HdfFile, T> use) {
    // Only the channel is closed: jHDF fails to close a file that it was not given the path of.
    try (FileChannel channel = FileChannel.open(file.path())) {
      HdfFile root =
          file.unpacked().map(HdfFile::fromByteBuffer).orElseGet(() -> new HdfFile(channel));
      return use.apply(root);
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw InputFile.unreadable(file.path(), e);
    } catch (RuntimeException | StackOverflowError e) {
      throw file.error("is damaged, or is a kind of HDF5 that is not read; get or write it again");
    } catch (OutOfMemoryError e) {
      throw file.error("is damaged, or has chunks that do not fit in memory");
    }
  }
}
