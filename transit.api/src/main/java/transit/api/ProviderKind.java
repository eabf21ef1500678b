package transit.api;

/** The extension points. Later releases may add to them. */
public enum ProviderKind {
  DETECTION,
  DISCRETIZER,
  CSPP,
  REFINER,
  NLP,
  BOUND,
  FORMAT,
  PIPELINE
}
