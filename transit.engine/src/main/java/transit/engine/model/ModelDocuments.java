package transit.engine.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import transit.api.Context;
import transit.api.format.Documents;
import transit.support.settings.ModelSettings;

/** Reads each file that models name once, however many sensors' models name it. */
final class ModelDocuments implements ModelSettings.DataReader {
  private final Documents documents;
  private final Context context;
  private final Map<List<Object>, Object> read = new HashMap<>();

  ModelDocuments(Documents documents, Context context) {
    this.documents = documents;
    this.context = context;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Map<String, String> settings) {
    Context told =
        context.toBuilder().settings(name -> Optional.ofNullable(settings.get(name))).build();
    return type.cast(
        read.computeIfAbsent(
            List.of(file, type, settings), key -> documents.read(file, type, told)));
  }
}
