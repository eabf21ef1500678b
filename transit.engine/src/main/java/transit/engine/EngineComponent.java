package transit.engine;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Pipeline;
import transit.api.Planner;
import transit.api.bound.LowerBound;
import transit.api.detection.DetectionProvider;
import transit.api.format.Documents;
import transit.api.format.FileFormat;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Discretizer;
import transit.api.network.Networks;
import transit.api.nlp.NlpBackend;
import transit.api.problem.Problems;
import transit.api.refine.Refiner;
import transit.engine.registry.BoundProviders;
import transit.engine.registry.Registry;
import transit.engine.run.AuditedNetworks;

/**
 * The engine as a component. Providers are bound by reference only, so none starts until a run
 * needs it. Every reference is optional and dynamic, so a provider may itself need these services.
 */
@Component(
    service = {Planner.class, Problems.class, Documents.class, Networks.class},
    immediate = true,
    reference = {
      @Reference(
          name = "detection",
          service = DetectionProvider.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "discretizer",
          service = Discretizer.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "cspp",
          service = CsppSolver.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "refiner",
          service = Refiner.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "nlp",
          service = NlpBackend.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "bound",
          service = LowerBound.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "format",
          service = FileFormat.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind"),
      @Reference(
          name = "pipeline",
          service = Pipeline.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          updated = "update",
          unbind = "unbind")
    })
public final class EngineComponent extends Engine implements Documents, Networks {
  private final BoundProviders providers;

  @Activate
  public EngineComponent(BundleContext context) {
    super(new Registry(), List.of());
    providers = new BoundProviders(context, registry());
  }

  void bind(ServiceReference<?> provider) {
    providers.add(provider);
  }

  void update(ServiceReference<?> provider) {
    providers.update(provider);
  }

  void unbind(ServiceReference<?> provider) {
    providers.remove(provider);
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    return documents().read(file, type, context);
  }

  @Override
  public void write(Object document, Path file, Context context) {
    documents().write(document, file, context);
  }

  @Override
  public void write(Object document, String extension, OutputStream out, Context context) {
    documents().write(document, extension, out, context);
  }

  @Override
  public boolean canRead(Path file, Class<?> type) {
    return documents().canRead(file, type);
  }

  @Override
  public void checkWritable(Class<?> type, Path file) {
    documents().checkWritable(type, file);
  }

  @Override
  public CsppResult solve(String solver, CsppRequest request, Context context) {
    return new AuditedNetworks(registry()).solve(solver, request, context);
  }
}
