package transit.view.web;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import transit.api.Context;
import transit.api.format.Documents;
import transit.api.format.LivePage;
import transit.api.format.ScenarioEditor;
import transit.view.session.Installed;
import transit.view.session.MapSession;
import transit.view.session.Placer;
import transit.view.session.Question;
import transit.view.session.Snapshot;

/** What the page may ask. Nothing here opens a file by a name that a request gives. */
public final class MapRequests {
  /** A wait for news ends after this long, so that a page that was closed frees its thread. */
  private static final Duration LONG_POLL = Duration.ofSeconds(20);

  private static final String DOWNLOAD = "application/octet-stream";
  private static final Reply DONE = Reply.text(HTTP_NO_CONTENT, "");

  private final MapSession session;
  private final Documents documents;
  private final ScenarioEditor editor;
  private final Placing placing;
  private final Supplier<Installed> installed;

  public MapRequests(
      MapSession session,
      Documents documents,
      ScenarioEditor editor,
      Placer placer,
      Supplier<Installed> installed) {
    placing = new Placing(session, placer);
    this.session = session;
    this.documents = documents;
    this.editor = editor;
    this.installed = installed;
  }

  /** Answers a method and a path, such as {@code GET /update}. */
  Reply answer(String request, Form form) throws IOException, InterruptedException {
    return switch (request) {
      case "GET /" -> page();
      case "GET /update" -> update(form);
      case "GET /scenario" -> scenario(form);
      case "GET /route" -> route(form);
      case "POST /preview" -> edit(form, true);
      case "POST /edit" -> edit(form, false);
      case "POST /place" -> Reply.text(HTTP_OK, String.join("; ", placing.place(form)));
      case "POST /stop-placing" -> run(form, placing::stop);
      case "POST /cancel" -> run(form, session::cancelPreview);
      case "POST /undo" -> run(form, () -> session.move(-1));
      case "POST /redo" -> run(form, () -> session.move(1));
      default -> Reply.text(HTTP_NOT_FOUND, "the map has no such request");
    };
  }

  private Reply page() throws IOException {
    if (session.shown().phase() == Snapshot.Phase.PREVIEW) {
      // The page that was dragging has gone.
      session.cancelPreview();
    }
    Snapshot shown = session.shown();
    String controls =
        "<style>"
            + resource("live.css")
            + "</style>"
            + resource("controls.html")
            + "<script>'use strict';\n"
            + resource("server.js")
            + resource("tools.js")
            + resource("panel.js")
            + resource("placing.js")
            + resource("live.js")
            + "</script>";
    LivePage page = LivePage.builder(shown.plan()).frame(shown.frame()).controls(controls).build();
    return new Reply(HTTP_OK, "text/html; charset=utf-8", write(page, "html"));
  }

  private Reply update(Form form) throws IOException, InterruptedException {
    int known = form.whole("after");
    form.refuseOthers();
    Snapshot shown = session.after(known, LONG_POLL);
    if (shown.number() <= known) {
      return DONE;
    }
    boolean keepsAreas = known > 0 && known >= shown.areasSince();
    LivePage.Part part = keepsAreas ? LivePage.Part.UPDATE_KEEPING_AREAS : LivePage.Part.UPDATE;
    LivePage update = LivePage.builder(shown.plan()).frame(shown.frame()).part(part).build();
    String html = new String(write(update, "html"), StandardCharsets.UTF_8);
    return new Reply(
        HTTP_OK,
        "application/json",
        UpdateJson.of(shown, installed.get(), placing.isOffered(), html));
  }

  private Reply edit(Form form, boolean preview) {
    int basis = form.whole("revision");
    UnaryOperator<Question> change = Edits.read(form, installed.get());
    form.refuseOthers();
    if (preview) {
      session.preview(basis, change).join();
    } else {
      session.edit(basis, change);
    }
    return DONE;
  }

  private static Reply run(Form form, Runnable action) {
    form.refuseOthers();
    action.run();
    return DONE;
  }

  private Reply scenario(Form form) {
    form.refuseOthers();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    editor.write(session.question().scenario(), bytes, Context.quiet());
    return new Reply(HTTP_OK, DOWNLOAD, bytes.toByteArray());
  }

  private Reply route(Form form) {
    String extension = form.choice("format", installed.get().exports());
    form.refuseOthers();
    return new Reply(HTTP_OK, DOWNLOAD, write(session.shown().plan(), extension));
  }

  private byte[] write(Object document, String extension) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    documents.write(document, extension, bytes, Context.quiet());
    return bytes.toByteArray();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(MapRequests.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
