package transit.view.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import transit.api.PlanOptions;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.view.session.Installed;
import transit.view.session.Snapshot;

/** A snapshot as the page's controls read it, with the update for the page itself. */
final class UpdateJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private UpdateJson() {}

  static byte[] of(Snapshot shown, Installed installed, boolean canPlace, String html)
      throws IOException {
    Scenario scenario = shown.question().scenario();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeNumberField("number", shown.number());
      json.writeNumberField("revision", shown.revision());
      json.writeStringField("phase", word(shown.phase()));
      json.writeStringField("error", shown.error());
      json.writeBooleanField("canUndo", shown.canUndo());
      json.writeBooleanField("canRedo", shown.canRedo());
      json.writeBooleanField("canPlace", canPlace);
      json.writeNumberField("timeLimit", scenario.timeLimit());
      json.writeNumberField("maxLegs", scenario.maxLegs().orElse(0));
      json.writeNumberField("topSpeed", scenario.speeds().stream().reduce(0.0, Math::max));
      texts(json, "models", scenario.models().keySet());
      texts(json, "modelTypes", installed.modelTypes());
      texts(json, "exports", installed.exports());
      json.writeObjectFieldStart("stages");
      for (ProviderKind kind : Installed.KINDS) {
        stage(json, kind, shown.question().options(), installed);
      }
      json.writeEndObject();
      json.writeStringField("html", html);
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void stage(
      JsonGenerator json, ProviderKind kind, PlanOptions options, Installed installed)
      throws IOException {
    json.writeObjectFieldStart(word(kind));
    json.writeStringField(
        "chosen",
        kind == ProviderKind.PIPELINE
            ? options.pipeline()
            : options.providers().getOrDefault(kind, ""));
    json.writeArrayFieldStart("providers");
    for (ProviderInfo provider : installed.providers()) {
      if (provider.kind() == kind) {
        json.writeStartObject();
        json.writeStringField("id", provider.id());
        json.writeStringField("description", provider.description());
        json.writeStringField("unavailable", provider.unavailableReason().orElse(""));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void texts(JsonGenerator json, String name, Collection<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
