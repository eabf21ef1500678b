package transit.engine.registry;

import transit.api.Pipeline;
import transit.api.ProviderKind;
import transit.api.bound.LowerBound;
import transit.api.detection.DetectionProvider;
import transit.api.format.FileFormat;
import transit.api.network.CsppSolver;
import transit.api.network.Discretizer;
import transit.api.nlp.NlpBackend;
import transit.api.refine.Refiner;

/** What the engine knows of each kind of provider. */
public enum ExtensionPoint {
  DETECTION(ProviderKind.DETECTION, DetectionProvider.class, "model type"),
  DISCRETIZER(ProviderKind.DISCRETIZER, Discretizer.class, "discretizer"),
  CSPP(ProviderKind.CSPP, CsppSolver.class, "CSPP solver"),
  REFINER(ProviderKind.REFINER, Refiner.class, "refiner"),
  NLP(ProviderKind.NLP, NlpBackend.class, "NLP backend"),
  BOUND(ProviderKind.BOUND, LowerBound.class, "lower bound"),
  FORMAT(ProviderKind.FORMAT, FileFormat.class, "file format"),
  PIPELINE(ProviderKind.PIPELINE, Pipeline.class, "pipeline");

  private final ProviderKind kind;
  private final Class<?> type;

  private final String noun;

  ExtensionPoint(ProviderKind kind, Class<?> type, String noun) {
    this.kind = kind;
    this.type = type;

    this.noun = noun;
  }

  public static ExtensionPoint of(ProviderKind kind) {
    return valueOf(kind.name());
  }

  public ProviderKind kind() {
    return kind;
  }

  /** The interface that its providers implement. */
  public Class<?> type() {
    return type;
  }

  /** Its name in a message. */
  public String noun() {
    return noun;
  }
}
