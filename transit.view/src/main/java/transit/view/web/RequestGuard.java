package transit.view.web;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps out other users of the machine, by a token, and other sites in the user's browser, by the
 * headers Host (against DNS rebinding) and Origin. Thread-safe.
 */
final class RequestGuard {
  private static final int TOKEN_BYTES = 16;

  private final SecureRandom random = new SecureRandom();
  private final String root = randomPath();
  private final AtomicReference<@Nullable String> invitation = new AtomicReference<>();
  private final List<String> hosts;

  RequestGuard(int port) {
    hosts = List.of("127.0.0.1:" + port, "localhost:" + port);
  }

  /** The path of the page, which is the token between slashes. */
  String root() {
    return root;
  }

  /** Returns a path that leads to the page once. Others can read a browser's command line. */
  String invite() {
    String path = randomPath();
    invitation.set(path);
    return path;
  }

  /** Returns whether a path is the invitation, and if so uses that up. */
  boolean redeem(String path) {
    String open = invitation.get();
    return open != null && isEqual(open, path) && invitation.compareAndSet(open, null);
  }

  boolean isOwn(Headers headers) {
    List<String> host = headers.getOrDefault("Host", List.of());
    return host.size() == 1
        && hosts.contains(host.get(0))
        && headers.getOrDefault("Origin", List.of()).stream()
            .allMatch(origin -> origin.equals("http://" + host.get(0)));
  }

  /** Returns what follows the token in a path, if it begins with the token. */
  Optional<String> afterToken(String path) {
    return path.length() >= root.length() && isEqual(root, path.substring(0, root.length()))
        ? Optional.of(path.substring(root.length()))
        : Optional.empty();
  }

  private String randomPath() {
    byte[] token = new byte[TOKEN_BYTES];
    random.nextBytes(token);
    return "/" + HexFormat.of().formatHex(token) + "/";
  }

  /** Takes a time that does not tell how much of the secret was guessed. */
  private static boolean isEqual(String secret, String given) {
    return MessageDigest.isEqual(
        secret.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
  }
}
