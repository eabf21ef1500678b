package transit.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Feature;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.api.problem.Track;

/** A small problem that needs no engine, with an audit of its own. */
record SampleProblem(Scenario scenario, Set<Feature> features, Space space, Field field)
    implements Problem {
  /** The engine mends or forgives lateness of about this share. */
  private static final double ROUNDING = 1e-10;

  private static final double NEAR_END_KM = 1e-4;
  private static final BellField BELL = new BellField(0.01, 0.9);

  static List<SampleProblem> all() {

    return List.of(
        of(named("an even field", 10), new BellField(0.4, 0)),
        of(named("silence", 12), new BellField(0, 0)),
        bell(),
        of(named("an island", 13), BELL, Feature.NO_GO_AREAS),
        of(named("three legs at most", 12).maxLegs(3), BELL, Feature.MAX_LEGS),
        of(named("legs of 2 h at least", 12).minLegTime(2), BELL, Feature.MIN_LEG_TIME),
        of(
            named("an even field on the Earth", 8),
            new BellField(0.4, 0, 0, SampleMetric.SHRUNK),
            Feature.EARTH),
        of(
            named("a sensor on the Earth", 14),
            new BellField(0.01, 0.9, 0, SampleMetric.STRETCHED),
            Feature.EARTH),
        of(
            named("an island on the Earth", 14.5),
            new BellField(0.01, 0.9, 0, SampleMetric.STRETCHED),
            Feature.EARTH,
            Feature.NO_GO_AREAS),
        of(
            named("a vessel that is quieter heading east", 10),
            new BellField(0.4, 0, 0.5, SampleMetric.FLAT),
            Feature.DIRECTIONAL_MODELS),
        of(
            named("a directional sensor", 12),
            new BellField(0.01, 0.6, 0.5, SampleMetric.FLAT),
            Feature.DIRECTIONAL_MODELS));
  }

  /** Returns the problems in a current or in time, which discretizers and refiners are given. */
  static List<SampleProblem> inMotion() {
    List<Double> mayHold = List.of(0.0, BellField.SPEEDS[0], BellField.SPEEDS[1]);
    return List.of(
        moving(named("a foul cross current", 12), new SampleMotion(-3, 4, 0), Feature.CURRENTS),
        moving(named("a field that fades", 11), new SampleMotion(0, 0, 0.2), Feature.TIME_VARYING),
        moving(
            named("a field that fades, a current and time to hold", 18).speeds(mayHold),
            new SampleMotion(2, -3, 0.2),
            Feature.CURRENTS,
            Feature.TIME_VARYING,
            Feature.HOLDING));
  }

  private static SampleProblem moving(
      Scenario.Builder scenario, SampleMotion motion, Feature... features) {
    if (List.of(features).contains(Feature.CURRENTS)) {
      scenario.current(
          Current.builder(CurrentField.uniform(motion.east(), motion.north())).build());
    }
    return new SampleProblem(
        scenario.build(), Set.of(features), new SampleSpace(false, SampleMetric.FLAT), motion);
  }

  static SampleProblem bell() {
    return of(named("one sensor near the straight way", 12), BELL);
  }

  private static Scenario.Builder named(String name, double timeLimit) {
    return Scenario.builder(
            SampleSpace.START,
            SampleSpace.GOAL,
            Arrays.stream(BellField.SPEEDS).boxed().toList(),
            timeLimit)
        .name(name)
        .region(SampleSpace.REGION);
  }

  private static SampleProblem of(Scenario.Builder scenario, BellField field, Feature... features) {
    Set<Feature> needed = Set.of(features);
    SampleSpace space = new SampleSpace(needed.contains(Feature.NO_GO_AREAS), field.metric());
    if (space.onEarth()) {
      scenario
          .geographic(true)
          .start(space.toPosition(SampleSpace.START))
          .goal(space.toPosition(SampleSpace.GOAL))
          .region(new Region(new Point(-1, -1), new Point(1, 1)));
    }
    if (space.hasIsland()) {
      List<Point> shore = SampleSpace.ISLAND.stream().map(space::toPosition).toList();
      scenario.noGo(List.of(NoGoArea.builder(List.of(new Polygon(shore, List.of()))).build()));
    }
    return new SampleProblem(scenario.build(), needed, space, field);
  }

  @Override
  public Point start() {
    return SampleSpace.START;
  }

  @Override
  public Point goal() {
    return SampleSpace.GOAL;
  }

  @Override
  public double[] speeds() {
    return BellField.SPEEDS.clone();
  }

  @Override
  public LegCosts legCosts() {
    return field instanceof SampleMotion motion ? motion : Problem.super.legCosts();
  }

  /** Begins a message. */
  String where() {
    return "with " + scenario.name();
  }

  /** Returns the shortest way at one speed: legal at the second, and late at the first. */
  Track shortestWay(int speed) {
    List<Point> way = space.shortestWay();
    int[] speeds = new int[way.size() - 1];
    Arrays.fill(speeds, speed);
    return Track.of(
        way.stream().mapToDouble(Point::x).toArray(),
        way.stream().mapToDouble(Point::y).toArray(),
        speeds);
  }

  double exposure(Track track) {
    double sum = 0;
    double time = 0;
    for (int leg = 0; leg < track.legs(); leg++) {
      double[] ends = ends(track, leg);
      sum += held(time, track.hold(leg)) + exposure(track.speed(leg), time + track.hold(leg), ends);
      time += track.hold(leg) + hours(track.speed(leg), ends);
    }
    return sum;
  }

  double exposure(int speed, double start, double[] ends) {
    double[] exposure = new double[1];
    double[] starts = {start};
    legCosts().measure(1, ends, new int[] {speed}, starts, new int[1], 0, exposure, new double[1]);
    return exposure[0];
  }

  /** Returns the exposure of a hold. */
  double held(double start, double hours) {
    return field instanceof SampleMotion motion ? motion.held(start, hours) : 0;
  }

  /** No sample's current varies, so a leg takes the same time whenever it starts. */
  double hours(int speed, double[] ends) {
    return legCosts().hours(ends[0], ends[1], ends[2], ends[3], speed, 0);
  }

  private static double[] ends(Track track, int leg) {
    return new double[] {track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1)};
  }

  /** Returns the first rule that a track breaks. */
  Optional<String> fault(Track track) {
    int legs = track.legs();
    if (!isAt(start(), track.x(0), track.y(0)) || !isAt(goal(), track.x(legs), track.y(legs))) {
      return Optional.of("the track does not run from the start to the goal");
    }
    if (legs > scenario.maxLegs().orElse(legs)) {
      return Optional.of("the track has " + legs + " legs, which is over maxLegs");
    }
    double time = 0;
    for (int leg = 0; leg < legs; leg++) {
      if (track.speed(leg) < 0 || track.speed(leg) >= BellField.SPEEDS.length) {
        return Optional.of(
            "leg "
                + leg
                + " has the speed "
                + track.speed(leg)
                + ", which is no index into speeds()");
      }
      if (!space.isClear(track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1))) {
        return Optional.of("leg " + leg + " is not clear");
      }
      if (track.hold(leg) != 0 && !(track.hold(leg) > 0 && features.contains(Feature.HOLDING))) {
        return Optional.of("it holds position for " + track.hold(leg) + " h before leg " + leg);
      }
      double hours = hours(track.speed(leg), ends(track, leg));
      if (hours < scenario.minLegTime() * (1 - ROUNDING)) {
        return Optional.of("leg " + leg + " takes " + hours + " h, which is under minLegTime");
      }
      time += track.hold(leg) + hours;
    }
    return time <= scenario.timeLimit() * (1 + ROUNDING)
        ? Optional.empty()
        : Optional.of("the track is late: " + time + " h of " + scenario.timeLimit() + " h");
  }

  static boolean isAt(Point point, double x, double y) {
    return Math.hypot(point.x() - x, point.y() - y) <= NEAR_END_KM;
  }
}
