package transit.api;

/**
 * Something a problem may need that a provider must declare in {@link Provider#handles()}. Later
 * releases will add to them; what is undeclared is unsupported, and the engine refuses it by name.
 */
public enum Feature {
  /** No-go areas. Asked of discretizers, refiners and bounds. */
  NO_GO_AREAS,
  /** A chart on which true lengths differ from chart lengths. Asked of the same. */
  EARTH,
  /** Models that depend on bearing or aspect, so that direction matters. Asked of the same. */
  DIRECTIONAL_MODELS,
  /** A limit on the number of legs. Asked of refiners and bounds. */
  MAX_LEGS,
  /** A least time on each leg. Asked of refiners and bounds. */
  MIN_LEG_TIME,
  /** A network with more than one resource. Asked of CSPP solvers. */
  SEVERAL_RESOURCES,
  /** A share of exposure, chosen by the user, to give up for fewer legs. Asked of refiners. */
  LEG_TOLERANCE,
  /** Opaque areas or fields of view, at whose edges the field jumps. Asked as no-go areas are. */
  SHADOWS,
  /**
   * Moving water, in which a leg's duration is not its length over its speed. Asked of the same.
   */
  CURRENTS,
  /** A field or a current that changes, so that a leg's cost depends on when. Asked of the same. */
  TIME_VARYING,
  /** Holding position, where the costs vary in time. Asked of the same. */
  HOLDING
}
