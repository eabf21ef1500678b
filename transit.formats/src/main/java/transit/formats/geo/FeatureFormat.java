package transit.formats.geo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import transit.api.Context;
import transit.api.InputException;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;

/** A format that only reads features. */
public abstract class FeatureFormat implements FileFormat {
  protected FeatureFormat() {}

  /** Reads a file; bad content is an {@link InputException}. */
  protected abstract FeatureTable features(Path file, Context context) throws IOException;

  @Override
  public final boolean reads(Class<?> type) {
    return type == FeatureTable.class;
  }

  @Override
  public final <T> T read(Path file, Class<T> type, Context context) throws IOException {
    return type.cast(features(file, context));
  }

  @Override
  public final boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public final void write(Object document, OutputStream out, Context context) {
    throw new InputException("this format only reads");
  }
}
