package transit.engine.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.detection.Raster;
import transit.api.format.Documents;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.api.network.CsppRequest;
import transit.engine.model.Models;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Registration;
import transit.engine.registry.Registry;
import transit.support.text.Suggestions;

/** Reads and writes each file with the format whose extension fits the most of its name. */
public final class FormatDocuments implements Documents {
  private final Registry registry;

  public FormatDocuments(Registry registry) {
    this.registry = registry;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    String name = file.toString();
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(name, "", Files.exists(file) ? "it is a folder" : "no such file");
    }
    Registration format = reader(name, type);
    return call(
        format,
        name,
        "read",
        service ->
            Objects.requireNonNull(
                type.cast(service.read(file, type, context)), "it read nothing"));
  }

  @Override
  public boolean canRead(Path file, Class<?> type) {
    List<Registration> formats = registry.snapshot().ranked(ProviderKind.FORMAT);
    return claimant(formats, file.toString(), "read", format -> format.reads(type)) != null;
  }

  @Override
  public void write(Object document, Path file, Context context) {
    Registration format = writer(document.getClass(), file.toString());
    call(
        format,
        file.toString(),
        "written",
        service -> {
          AtomicFile.write(file, out -> service.write(withFileKeys(document), out, file, context));
          return file;
        });
  }

  @Override
  public void write(Object document, String extension, OutputStream out, Context context) {
    String name = "*." + extension;
    call(
        writer(document.getClass(), name),
        "the output",
        "written",
        service -> {
          service.write(withFileKeys(document), out, context);
          out.flush();
          return out;
        });
  }

  @Override
  public void checkWritable(Class<?> type, Path file) {
    call(
        writer(type, file.toString()),
        file.toString(),
        "written",
        service -> {
          AtomicFile.checkWritable(file);
          return file;
        });
  }

  /** A scenario that was never checked does not yet say which of its settings name files. */
  private Object withFileKeys(Object document) {
    if (!(document instanceof Scenario scenario)) {
      return document;
    }
    Map<String, ModelSpec> checked;
    try {
      checked =
          new Models(scenario, registry.snapshot(), this, Context.quiet()).scenario().models();
    } catch (InputException | ProviderFault unusable) {
      // A scenario may be saved before it is right, or where its plugins are absent.
      return scenario;
    }
    Map<String, ModelSpec> models = new LinkedHashMap<>(scenario.models());
    checked.forEach(
        (name, known) ->
            models.computeIfPresent(
                name, (same, model) -> model.toBuilder().fileKeys(known.fileKeys()).build()));
    return scenario.toBuilder().models(models).build();
  }

  /** A raster is made from a grid, so one format of rasters serves every format of grids. */
  private Registration reader(String name, Class<?> type) {
    Predicate<FileFormat> able = candidate -> candidate.reads(type);
    List<Registration> formats = registry.snapshot().ranked(ProviderKind.FORMAT);
    if (type == Raster.class && claimant(formats, name, "read", able) == null) {
      choose(name, "read", Grid.class, candidate -> candidate.reads(Grid.class));
      for (Registration format : formats) {
        if (isAble(format, able)) {
          return format;
        }
      }
    }
    return choose(name, "read", type, able);
  }

  private Registration writer(Class<?> type, String name) {
    return choose(name, "written", type, candidate -> candidate.writes(type));
  }

  private static @Nullable Registration claimant(
      List<Registration> formats, String name, String verb, Predicate<FileFormat> able) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    Registration best = null;
    int longest = 0;
    for (Registration format : formats) {
      for (String extension : format.declaration().extensions()) {
        if (extension.length() > longest
            && lowerCase.endsWith("." + extension)
            && call(format, name, verb, able::test)) {
          best = format;
          longest = extension.length();
        }
      }
    }
    return best;
  }

  private Registration choose(String name, String verb, Class<?> type, Predicate<FileFormat> able) {
    List<Registration> formats = registry.snapshot().ranked(ProviderKind.FORMAT);
    Registration best = claimant(formats, name, verb, able);
    if (best != null) {
      return best;
    }
    String noun =
        type == CsppRequest.class
            ? "network"
            : type.getSimpleName().replaceAll("\\B(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    Set<String> valid = extensions(formats, able);
    throw new InputException(
        name,
        "",
        valid.isEmpty()
            ? "no format is installed in which a " + noun + " can be " + verb
            : "a "
                + noun
                + " cannot be "
                + verb
                + " with this extension; valid: "
                + Suggestions.list(valid));
  }

  private static Set<String> extensions(List<Registration> formats, Predicate<FileFormat> able) {
    Set<String> extensions = new TreeSet<>();
    for (Registration format : formats) {
      if (isAble(format, able)) {
        format.declaration().extensions().forEach(extension -> extensions.add("." + extension));
      }
    }
    return extensions;
  }

  private static boolean isAble(Registration format, Predicate<FileFormat> able) {
    try {
      return call(format, "", "", able::test);
    } catch (ProviderFault broken) {
      return false;
    }
  }

  private interface Use<T> {
    T apply(FileFormat format) throws IOException;
  }

  private static <T> T call(Registration format, String name, String verb, Use<T> use) {
    try {
      return use.apply(format.service(FileFormat.class));
    } catch (InputException | ProviderFault e) {
      throw e;
    } catch (IOException e) {
      throw new InputException(name, "", "cannot be " + verb + ": " + cause(e));
    } catch (UncheckedIOException e) {
      throw new InputException(name, "", "cannot be " + verb + ": " + cause(e.getCause()));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new ProviderFault(format.info(), ProviderFault.describe(e) + ", on " + name);
    }
  }

  private static String cause(@Nullable IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException missing) {
      return "there is no " + missing.getFile();
    }
    String reason =
        failure instanceof FileSystemException refused
            ? refused.getReason()
            : failure == null ? null : failure.getMessage();
    return reason == null ? "an input or output error" : reason;
  }
}
