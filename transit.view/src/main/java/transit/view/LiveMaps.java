package transit.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.format.Documents;
import transit.api.format.ScenarioEditor;
import transit.view.session.MapSession;
import transit.view.session.Question;

/** Opens maps, and holds the shell's, which outlives the command that opened it. Thread-safe. */
@Component(service = LiveMaps.class, immediate = true)
public final class LiveMaps {
  private final BundleContext bundles;
  private final Planner planner;
  private final Documents documents;
  private final ScenarioEditor editor;
  private @Nullable LiveMap kept;

  @Activate
  public LiveMaps(
      BundleContext bundles,
      @Reference Planner planner,
      @Reference Documents documents,
      @Reference ScenarioEditor editor) {
    this.bundles = bundles;
    this.planner = planner;
    this.documents = documents;
    this.editor = editor;
  }

  /** Opens a map on a plan, which is either finished or still wants its proof. */
  LiveMap open(Question question, Plan plan, boolean finished, int threads, int port) {
    if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
      throw new InputException("the live map needs a Java runtime with the module jdk.httpserver");
    }
    MapSession session = new MapSession(planner, threads, question, plan, finished);
    try {
      return new LiveMap(bundles, planner, documents, editor, session, port);
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  synchronized Optional<LiveMap> kept() {
    return Optional.ofNullable(kept);
  }

  /** Keeps a map open, in place of any other. */
  synchronized void keep(LiveMap map) {
    closeKept();
    kept = map;
  }

  @Deactivate
  synchronized void closeKept() {
    kept().ifPresent(LiveMap::close);
    kept = null;
  }
}
