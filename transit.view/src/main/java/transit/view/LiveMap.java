package transit.view;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.Provider;
import transit.api.command.Invocation;
import transit.api.format.Documents;
import transit.api.format.FileFormat;
import transit.api.format.ScenarioEditor;
import transit.support.osgi.ServiceLabels;
import transit.view.session.Installed;
import transit.view.session.MapSession;
import transit.view.web.MapRequests;
import transit.view.web.MapServer;

/** An open map: its session, its server, and its watch on the plugins and the shell. */
final class LiveMap implements AutoCloseable {
  /** Gogo tells no one when a variable is set, so they are looked at this often. */
  private static final long WATCH_MILLIS = 100;

  private final BundleContext bundles;
  private final Planner planner;
  private final MapSession session;
  private final MapServer server;
  private final ServiceListener listener = this::serviceChanged;
  private final ScheduledExecutorService watch =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "transit-view-watch");
            thread.setDaemon(true);
            return thread;
          });
  private volatile Installed installed;
  private volatile boolean providersChanged;
  private @Nullable ShellLink shell;

  LiveMap(
      BundleContext bundles,
      Planner planner,
      Documents documents,
      ScenarioEditor editor,
      MapSession session,
      int port) {
    this.bundles = bundles;
    this.planner = planner;
    this.session = session;
    installed = Installed.in(planner, exports());
    server =
        new MapServer(
            port,
            new MapRequests(
                session, documents, editor, new CommandPlacer(bundles), () -> installed));
    bundles.addServiceListener(listener);
    var unused =
        watch.scheduleWithFixedDelay(this::look, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
  }

  MapSession session() {
    return session;
  }

  MapServer server() {
    return server;
  }

  /** From now on shares its plans and scenarios with a shell. */
  synchronized void follow(Invocation invocation) {
    shell = new ShellLink(invocation, session);
  }

  @Override
  public void close() {
    bundles.removeServiceListener(listener);
    watch.shutdown();
    session.close();
    server.close();
  }

  private void serviceChanged(ServiceEvent event) {
    if (event.getServiceReference().getProperty(Provider.PREFIX_ + "id") != null) {
      providersChanged = true;
    }
  }

  private synchronized void look() {
    if (providersChanged) {
      providersChanged = false;
      installed = Installed.in(planner, exports());
      session.providersChanged();
    }
    if (shell != null) {
      shell.exchange();
    }
  }

  private List<String> exports() {
    Set<String> extensions = new TreeSet<>();
    try {
      for (ServiceReference<FileFormat> format :
          bundles.getServiceReferences(FileFormat.class, null)) {
        if (writesPlans(format)) {
          ServiceLabels.texts(format, Provider.PREFIX_ + "extensions").stream()
              .findFirst()
              .ifPresent(extensions::add);
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("no filter was given", e);
    }
    return List.copyOf(extensions);
  }

  private boolean writesPlans(ServiceReference<FileFormat> reference) {
    try {
      FileFormat format = bundles.getService(reference);
      return format != null && format.writes(Plan.class);
    } catch (RuntimeException | LinkageError broken) {
      return false;
    } finally {
      bundles.ungetService(reference);
    }
  }
}
