package transit.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.app.Launcher;
import transit.app.Result;

/** What the server of a one-shot map refuses. Every request goes to the map that this starts. */
class LiveMapGuardsTest {
  private static final String EXAMPLE = "examples/four-sensors.json";
  private static final String EDIT = "revision=1&action=drop-sensor&index=0";

  private static RunningTransit view;
  private static URI map;
  private static String scenario;

  private record Answer(int status, String headers, String body) {}

  @BeforeAll
  static void start() throws IOException {
    view = new RunningTransit("view", EXAMPLE, "--no-bound");
    map = URI.create(RunningTransit.addressIn(view.readThrough("http://")));
    scenario = get("scenario").body;
    assertTrue(scenario.contains("Four sensors"), scenario);
  }

  @AfterAll
  static void stop() {
    assertEquals(0, view.stop());
    assertThrows(ConnectException.class, () -> get(""));
  }

  @AfterEach
  void nothingWasChanged() throws IOException {
    assertEquals(scenario, get("scenario").body);
  }

  /** Java's HTTP clients will not send another Host, so this writes the request itself. */
  private static Answer send(String request, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(map.getHost(), map.getPort())) {
      List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1", "Connection: close"));
      lines.addAll(List.of(headers));
      lines.addAll(List.of("Content-Length: " + body.length(), "", body));
      socket.getOutputStream().write(String.join("\r\n", lines).getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  private static String ownHost() {
    return "Host: " + map.getAuthority();
  }

  private static Answer get(String resource) throws IOException {
    return send("GET " + map.getPath() + resource, "", ownHost());
  }

  private static Answer post(String resource, String body) throws IOException {
    return send("POST " + map.getPath() + resource, body, ownHost());
  }

  @Test
  void itListensOnTheLoopbackAddressAlone() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/net/tcp")), "needs Linux's table of sockets");
    String port = String.format(Locale.ROOT, ":%04X", map.getPort());
    List<String> listening = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = line.strip().split(" +", -1);
        if (columns[1].endsWith(port) && columns[3].equals("0A")) {
          listening.add(columns[1]);
        }
      }
    }
    assertEquals(1, listening.size(), listening.toString());
    assertTrue(listening.get(0).endsWith("0100007F" + port), listening.toString());
  }

  @Test
  void everyRequestNeedsTheToken() throws IOException {
    String token = map.getPath();
    assertTrue(token.matches("/[0-9a-f]{32}/"), token);
    String wrong = token.substring(0, 32) + (token.charAt(32) == '0' ? "1/" : "0/");
    for (String root : List.of("/", wrong, token.substring(0, 20) + "/")) {
      for (String resource : List.of("", "update?after=0", "scenario", "route?format=csv")) {
        Answer answer = send("GET " + root + resource, "", ownHost());
        assertEquals(403, answer.status);
        assertFalse(answer.headers.contains(token) || answer.body.contains(token));
      }
      assertEquals(403, send("POST " + root + "edit", EDIT, ownHost()).status);
    }
  }

  @Test
  void aForeignHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
    String page = "GET " + map.getPath();
    String edit = "POST " + map.getPath() + "edit";
    for (String host : List.of("other.invalid:" + map.getPort(), "127.0.0.1:1", "127.0.0.1", "")) {
      assertEquals(403, send(page, "", "Host: " + host).status);
      assertEquals(403, send(edit, EDIT, ownHost(), "Origin: http://" + host).status);
    }
    assertEquals(403, send(page, "").status);
    assertEquals(403, send(page, "", ownHost(), "Host: other.invalid").status);
    assertEquals(403, send(edit, EDIT, ownHost(), "Origin: null").status);
    assertEquals(200, send(page, "", ownHost(), "Origin: http://" + map.getAuthority()).status);
    assertEquals(200, send(page, "", "Host: localhost:" + map.getPort()).status);
  }

  @Test
  void thePageIsNotFramedOrStored() throws IOException {
    String headers = get("").headers;
    assertTrue(headers.contains("frame-ancestors 'none'") && headers.contains("no-store"), headers);
  }

  @Test
  void aBodyOverTheLimitIsRefused() throws IOException {
    assertEquals(413, post("edit", EDIT + "&" + "x".repeat(65_536)).status);
  }

  @Test
  void noRequestNamesAFile(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.csv"), "x,y,name\n5,5,confidential\n");
    String read = URLEncoder.encode(secret.toString(), UTF_8);
    String written = URLEncoder.encode(folder.resolve("new.json").toString(), UTF_8);
    List<Answer> answers = new ArrayList<>();
    for (String edit :
        List.of(
            "add-sensor&at=5,5&model=stand-in+sonar&file=" + read,
            "add-sensor&at=5,5&model=" + read,
            "add-sensor&at=5,5&model=%7B%22file%22:%22" + read + "%22%7D",
            "add-area&corners=%7B%22file%22:%22" + read + "%22%7D",
            "sensors[0].file=" + read,
            "move-sensor&index=0].file&at=" + read,
            "provider&kind=nlp&id=" + read,
            "provider&kind=detection&id=range-test")) {
      answers.add(post("edit", "revision=1&action=" + edit));
      answers.add(post("preview", "revision=1&action=" + edit));
    }
    for (String resource :
        List.of("scenario?out=" + written, "route?format=" + written, "../" + read, "live.js")) {
      answers.add(get(resource));
    }
    for (Answer answer : answers) {
      assertTrue(answer.status == 400 || answer.status == 404, answer.toString());
      assertFalse(answer.body.contains("confidential"));
    }
    assertEquals(List.of("secret.csv"), List.of(folder.toFile().list()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time-limit&hours=0",
        "time-limit&hours=NaN",
        "time-limit&hours=1e99",
        "max-legs&legs=0",
        "max-legs&legs=2.5",
        "drop-sensor&index=4",
        "drop-sensor&index=-1",
        "drop-sensor&index=0&index=1",
        "drop-area&at=5,5",
        "add-area&corners=1,1,2,2",
        "move-start&at=1",
        "move-sensor&index=0&at=1e30,0",
        "move-goal&at=%"
      })
  void aBadEditIsRefusedWithItsCause(String edit) throws IOException {
    Answer answer = post("edit", "revision=1&action=" + edit);
    assertEquals(400, answer.status, answer.body);
    assertFalse(answer.body.isBlank() || answer.body.contains("Exception"), answer.body);
  }

  @Test
  void aDamagedFormIsNeverAFault() throws IOException {
    Random random = new Random(14);
    String alphabet = "&=%,.-+e09 x";
    for (int i = 0; i < 200; i++) {
      char[] form = "revision=7&action=move-sensor&index=1&at=12.5,-3e1".toCharArray();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        form[random.nextInt(form.length)] = alphabet.charAt(random.nextInt(alphabet.length()));
      }
      Answer answer = post("edit", new String(form));
      assertTrue(answer.status == 400 || answer.status == 409, new String(form) + answer);
    }
  }

  @Test
  void anEditOfAnotherRevisionOrByGetIsRefused() throws IOException {
    assertEquals(409, post("edit", EDIT.replace("revision=1", "revision=0")).status);
    assertEquals(404, get("edit?" + EDIT).status);
  }

  @Test
  void badInputOpensNoMap() {
    for (String arguments :
        List.of("nosuch.json", EXAMPLE + " --nlp nosuch", "--port " + map.getPort())) {
      Object[] words = ("view " + arguments).split(" ", -1);
      Result result = Launcher.run(Launcher.transit(words));
      assertEquals(2, result.exit(), result.err());
      assertEquals("", result.out());
      assertNotEquals("", result.err());
    }
  }
}
