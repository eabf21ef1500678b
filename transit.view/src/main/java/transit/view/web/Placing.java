package transit.view.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import transit.api.Context;
import transit.view.session.MapSession;
import transit.view.session.Placer;

/** The requests that place sensors, which take seconds, and that stop doing so. Thread-safe. */
final class Placing {
  private final MapSession session;
  private final Placer placer;

  /** Counts searches and stops. A search goes on only while it is the last of these. */
  private final AtomicInteger newest = new AtomicInteger();

  Placing(MapSession session, Placer placer) {
    this.session = session;
    this.placer = placer;
  }

  boolean isOffered() {
    return placer.isInstalled();
  }

  /** Adds the sensors as one edit, unless another overtakes it, and returns the warnings. */
  List<String> place(Form form) {
    int basis = form.whole("revision");
    int count = form.whole("count");
    String model =
        form.choice("model", List.copyOf(session.question().scenario().models().keySet()));
    form.refuseOthers();
    int search = newest.incrementAndGet();
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Context context =
        Context.builder()
            .threads(session.threads())
            .stopWhen(() -> newest.get() != search || !session.isAt(basis))
            .warnings(warnings::add)
            .build();
    session.edit(basis, question -> question.with(placer.place(question, count, model, context)));
    // The plan's own warnings are on the page already.
    warnings.removeAll(session.shown().plan().warnings());
    return warnings;
  }

  void stop() {
    newest.incrementAndGet();
  }
}
