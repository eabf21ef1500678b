package transit.formats.currents;

import java.io.OutputStream;
import java.nio.file.Path;
import transit.api.Context;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.format.FileFormat;

/** A format that only reads currents. */
public abstract class CurrentFormat implements FileFormat {
  private final String id;

  CurrentFormat(String id) {
    this.id = id;
  }

  @Override
  public final boolean reads(Class<?> type) {
    return type == CurrentField.class;
  }

  @Override
  public final <T> T read(Path file, Class<T> type, Context context) {
    return type.cast(CurrentFiles.read(file, context));
  }

  @Override
  public final boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public final void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format " + id + " only reads");
  }
}
