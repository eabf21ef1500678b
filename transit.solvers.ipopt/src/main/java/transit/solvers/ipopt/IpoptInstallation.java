package transit.solvers.ipopt;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ipopt's shared library on this machine, or the reason that there is none. */
record IpoptInstallation(@Nullable IpoptLibrary library, Optional<String> problem) {
  /** Homebrew's prefixes on Apple silicon, on Intel Macs and on Linux. */
  private static final List<String> HOMEBREW =
      List.of("/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew");

  /** Where conda's installers put the base environment, in the home folder. */
  private static final List<String> CONDA =
      List.of("miniforge3", "miniconda3", "anaconda3", "micromamba");

  private static final String LIBRARY_FILE =
      "(lib)?ipopt(-\\d+)?(\\.\\d+)*\\.(so(\\.\\d+)*|dylib|dll)";

  /** Loads the first of the candidates that will load. */
  static IpoptInstallation find(Map<String, String> environment) {
    FunctionMapper capitalised =
        (library, method) ->
            Character.toUpperCase(method.getName().charAt(0)) + method.getName().substring(1);
    Map<String, Object> options = Map.of(Library.OPTION_FUNCTION_MAPPER, capitalised);
    List<String> failures = new ArrayList<>();
    for (String name : candidates(environment)) {
      try {
        IpoptLibrary library = Native.load(name, IpoptLibrary.class, options);
        // Functions are looked up when first called, which is too late to say that this is not
        // Ipopt.
        Native.getNativeLibrary(library).getFunction("CreateIpoptProblem");
        return new IpoptInstallation(library, Optional.empty());
      } catch (LinkageError e) {
        failures.add(
            "the library '" + name + "' could not be loaded (" + reason(e) + ")" + remedy(name, e));
      }
    }
    return new IpoptInstallation(
        null,
        Optional.of(
            String.join("; ", failures)
                + "; install Ipopt (Debian and Ubuntu: apt install coinor-libipopt-dev;"
                + " macOS: brew install ipopt; conda: conda install -c conda-forge ipopt), or set "
                + IpoptBackend.LIBRARY_VARIABLE
                + " to its path"));
  }

  /**
   * Returns the library that the user names; or else the system's, then those that it would miss.
   */
  static List<String> candidates(Map<String, String> environment) {
    String named = environment.getOrDefault(IpoptBackend.LIBRARY_VARIABLE, "");
    if (!named.isBlank()) {
      return List.of(named);
    }
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    Stream<String> installed =
        Stream.of(
                Stream.of("CONDA_PREFIX", "HOMEBREW_PREFIX")
                    .map(key -> environment.getOrDefault(key, "")),
                HOMEBREW.stream(),
                CONDA.stream().map(folder -> new File(home, folder).getPath()))
            .flatMap(prefixes -> prefixes)
            .filter(prefix -> !prefix.isBlank())
            .flatMap(prefix -> Stream.of(new File(prefix, "lib"), new File(prefix, "Library/bin")))
            .flatMap(folder -> libraryIn(folder).stream());
    return Stream.concat(Stream.of("ipopt"), installed).distinct().toList();
  }

  /**
   * Java has already loaded the system's C++ library, which may be older than conda's builds need.
   */
  private static String remedy(String name, LinkageError error) {
    File own = new File(new File(name).getParentFile(), "libstdc++.so.6");
    return reason(error).contains(own.getName()) && own.isAbsolute() && own.isFile()
        ? "; run Transit with LD_PRELOAD=" + own
        : "";
  }

  private static Optional<String> libraryIn(File folder) {
    return Stream.ofNullable(folder.listFiles((parent, name) -> name.matches(LIBRARY_FILE)))
        .flatMap(Arrays::stream)
        .map(File::getAbsolutePath)
        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
  }

  /**
   * JNA gives the loader's words for each attempt, between a heading and a search of its own jar.
   */
  private static String reason(LinkageError error) {
    List<String> lines = String.valueOf(error.getMessage()).lines().map(String::strip).toList();
    String reasons =
        lines.stream()
            .filter(line -> !line.matches("Unable to load library .*:|Native library .*|"))
            .distinct()
            .collect(Collectors.joining("; "));
    return reasons.isEmpty() ? String.join(" ", lines) : reasons;
  }
}
