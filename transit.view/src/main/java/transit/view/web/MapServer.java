package transit.view.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_SEE_OTHER;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import transit.api.InputException;
import transit.support.command.Exit;
import transit.view.session.StaleEditException;

/** Listens on the loopback address, and passes on the requests that the guard lets through. */
public final class MapServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** Room for an area of some thousands of corners, which is the largest edit. */
  private static final int MOST_BODY_BYTES = 64 * 1024;

  private final HttpServer server;
  private final RequestGuard guard;
  private final MapRequests requests;
  private final ExecutorService workers =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "transit-view-request");
            thread.setDaemon(true);
            return thread;
          });

  /** Starts to listen on a port, or on any free one if it is 0. */
  public MapServer(int port, MapRequests requests) {
    this.requests = requests;
    // Nagle's algorithm would hold a small body back until its headers are acknowledged, 40 ms.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (IOException e) {
      throw new InputException("cannot listen on port " + port + ": " + e.getMessage());
    }
    guard = new RequestGuard(port());
    server.createContext("/", this::handle);
    server.setExecutor(workers);
    server.start();
  }

  public int port() {
    return server.getAddress().getPort();
  }

  /** The address of the page, with its token. */
  public String address() {
    return "http://" + LOOPBACK + ":" + port() + guard.root();
  }

  /** Returns an address that leads to the page once. */
  public String invitation() {
    return "http://" + LOOPBACK + ":" + port() + guard.invite();
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = guarded(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.contentType());
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Referrer-Policy", "same-origin");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("Content-Security-Policy", "frame-ancestors 'none'");
      boolean empty = reply.body().length == 0 || exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status(), empty ? -1 : reply.body().length);
      if (!empty) {
        exchange.getResponseBody().write(reply.body());
      }
    }
  }

  private Reply guarded(HttpExchange exchange) throws IOException {
    if (!guard.isOwn(exchange.getRequestHeaders())) {
      return Reply.text(HTTP_FORBIDDEN, "This map answers only its own page.");
    }
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    if (guard.redeem(path)) {
      exchange.getResponseHeaders().set("Location", guard.root());
      return Reply.text(HTTP_SEE_OTHER, "");
    }
    Optional<String> resource = guard.afterToken(path);
    if (resource.isEmpty()) {
      return Reply.text(HTTP_FORBIDDEN, "Open the whole address that the view command printed.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
    if (body.length > MOST_BODY_BYTES) {
      return Reply.text(HTTP_ENTITY_TOO_LARGE, "the request is over " + MOST_BODY_BYTES + " bytes");
    }
    String method = exchange.getRequestMethod();
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    return answer(
        method + " /" + resource.get(),
        method.equals("POST") ? new String(body, StandardCharsets.UTF_8) : query);
  }

  private Reply answer(String request, String fields) throws IOException {
    try {
      return requests.answer(request, new Form(fields));
    } catch (InputException e) {
      return Reply.text(HTTP_BAD_REQUEST, Exit.message(e));
    } catch (StaleEditException e) {
      return Reply.text(HTTP_CONFLICT, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Reply.text(HTTP_INTERNAL_ERROR, Exit.message(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.text(HTTP_UNAVAILABLE, "the map is closing");
    }
  }
}
