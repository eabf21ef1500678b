package transit.solvers.ipopt;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ipopt's shared library on this machine, or the reason that there is none. */
record IpoptInstallation(@Nullable IpoptLibrary library, Optional<String> problem) {
  static IpoptInstallation find(String name) {
    FunctionMapper capitalised =
        (library, method) ->
            Character.toUpperCase(method.getName().charAt(0)) + method.getName().substring(1);
    try {
      IpoptLibrary library =
          Native.load(
              name, IpoptLibrary.class, Map.of(Library.OPTION_FUNCTION_MAPPER, capitalised));
      return new IpoptInstallation(library, Optional.empty());
    } catch (LinkageError e) {
      return new IpoptInstallation(
          null,
          Optional.of(
              "the library '"
                  + name
                  + "' could not be loaded; install Ipopt (Debian and Ubuntu: apt install coinor-libipopt-dev;"
                  + " macOS: brew install ipopt), or set "
                  + IpoptBackend.LIBRARY_VARIABLE
                  + " to its path"));
    }
  }
}
