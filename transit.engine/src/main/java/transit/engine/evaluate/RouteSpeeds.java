package transit.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.api.Route;
import transit.engine.audit.SailedLeg;
import transit.engine.run.PreparedScenario;
import transit.engine.surface.Surface;
import transit.support.current.Water;
import transit.support.speeds.SpeedAllocation;
import transit.support.speeds.Speeds;

/** Chooses the speeds along given waypoints, for the least exposure within the time limit. */
final class RouteSpeeds {
  /** The route is first cut into about this many pieces. */
  private static final int PIECES = 512;

  /** Pieces at a change of speed, or with much of the exposure, are then cut into this many. */
  private static final int PARTS = 8;

  private static final int ROUNDS = 3;

  /** Keeps a route with a change of speed inside the limit when its legs are measured afresh. */
  private static final double MARGIN = 1e-11;

  private static final double MARGIN_IN_A_CURRENT = 1e-7;

  /** A leg shorter than this share of its piece is not worth a waypoint. */
  private static final double SLIVER = 1e-6;

  private final PreparedScenario prepared;
  private final Surface surface;
  private final Speeds speeds;

  private final List<Point> waypoints;
  private final List<Surface.Line> lines = new ArrayList<>();

  /** By leg, then by speed. */
  private final List<SailedLeg[]> sailed = new ArrayList<>();

  RouteSpeeds(PreparedScenario prepared, List<Point> waypoints) {
    this.prepared = prepared;
    this.waypoints = waypoints;
    surface = prepared.geography().surface();
    speeds = prepared.models().speeds();
    Optional<Water> water = Water.of(prepared.scenario());
    for (int i = 1; i < waypoints.size(); i++) {
      Surface.Line line = surface.line(waypoints.get(i - 1), waypoints.get(i));
      SailedLeg[] bySpeed = new SailedLeg[speeds.count()];
      Arrays.setAll(bySpeed, speed -> SailedLeg.of(line, speeds.get(speed), 0, water));
      lines.add(line);
      sailed.add(bySpeed);
    }
  }

  /** Returns the best route that keeps the legs as they are. */
  Route oneForEachLeg() {
    List<Piece> legs = new ArrayList<>();
    for (int leg = 0; leg < lines.size(); leg++) {
      Piece whole = cut(leg, 0, lines.get(leg).lengthKm(), 1).get(0);
      List<Piece.Option> longEnough =
          whole.options().stream()
              .filter(option -> option.hours() >= prepared.scenario().minLegTime())
              .toList();
      legs.add(longEnough.isEmpty() ? whole : new Piece(leg, 0, whole.toKm(), longEnough));
    }
    int[] chosen = Knapsack.solve(legs, prepared.scenario().timeLimit());
    return Route.builder(waypoints)
        .speeds(Arrays.stream(chosen).mapToObj(speeds::get).toList())
        .build();
  }

  /** Returns the best route along the same track, with a new waypoint at each change of speed. */
  Route changingAnywhere() {
    double spacing = lines.stream().mapToDouble(Surface.Line::lengthKm).sum() / PIECES;
    List<Piece> pieces = new ArrayList<>();
    for (int leg = 0; leg < lines.size(); leg++) {
      double length = lines.get(leg).lengthKm();
      pieces.addAll(cut(leg, 0, length, (int) Math.ceil(length / spacing)));
    }
    double limit =
        prepared.scenario().timeLimit()
            * (1 - (prepared.scenario().current().isPresent() ? MARGIN_IN_A_CURRENT : MARGIN));
    for (int round = 0; round < ROUNDS; round++) {
      pieces = cutFiner(pieces, allocate(pieces, limit));
    }
    return join(pieces, allocate(pieces, limit));
  }

  private SpeedAllocation allocate(List<Piece> pieces, double limit) {
    List<Piece.Option> options =
        pieces.stream().flatMap(piece -> piece.options().stream()).toList();
    return new SpeedAllocation(
        pieces.size(),
        speeds.count(),
        options.stream().mapToDouble(Piece.Option::exposure).toArray(),
        options.stream().mapToDouble(Piece.Option::hours).toArray(),
        limit,
        0);
  }

  private List<Piece> cutFiner(List<Piece> pieces, SpeedAllocation choice) {
    double total = pieces.stream().mapToDouble(piece -> piece.fastest().exposure()).sum();
    List<Piece> finer = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      boolean atChange =
          choice.speed(i) != choice.speed(Math.max(0, i - 1))
              || choice.speed(i) != choice.speed(Math.min(pieces.size() - 1, i + 1));
      if (atChange || piece.fastest().exposure() > total * PARTS / PIECES) {
        finer.addAll(cut(piece.leg(), piece.fromKm(), piece.toKm(), PARTS));
      } else {
        finer.add(piece);
      }
    }
    return finer;
  }

  private List<Piece> cut(int leg, double fromKm, double toKm, int parts) {
    double[] cuts = new double[parts + 1];
    Arrays.setAll(cuts, i -> i == parts ? toKm : fromKm + (toKm - fromKm) * i / parts);
    SailedLeg[] bySpeed = sailed.get(leg);
    double[][] exposures = new double[speeds.count()][];
    Arrays.setAll(exposures, speed -> prepared.integral().between(bySpeed[speed], cuts, speed));
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      List<Piece.Option> options = new ArrayList<>();
      for (int speed = 0; speed < exposures.length; speed++) {
        // A speed that cannot stem the current is made worse than the top speed in both ways.
        boolean stalls =
            speed < exposures.length - 1
                && bySpeed[speed].stalledKm().orElse(Double.POSITIVE_INFINITY) < cuts[i + 1];
        SailedLeg timed = bySpeed[stalls ? exposures.length - 1 : speed];
        double hours = timed.hoursAt(cuts[i + 1]) - timed.hoursAt(cuts[i]);
        options.add(
            stalls
                ? new Piece.Option(speed, 2 * hours, 2 * hours)
                : new Piece.Option(speed, exposures[speed][i], hours));
      }
      pieces.add(new Piece(leg, cuts[i], cuts[i + 1], options));
    }
    return pieces;
  }

  /** Where a run at one speed ends. */
  private record End(int leg, double km, int speed) {}

  private Route join(List<Piece> pieces, SpeedAllocation choice) {
    List<End> ends = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      double slowKm = Math.min(choice.splitShare(i), 1 - SLIVER) * piece.lengthKm();
      int last = choice.speed(i);
      if (choice.splitShare(i) > SLIVER) {
        if (i > 0 && choice.speed(i - 1) == choice.splitSpeed()) {
          extend(ends, new End(piece.leg(), piece.fromKm() + slowKm, choice.splitSpeed()));
        } else {
          extend(ends, new End(piece.leg(), piece.toKm() - slowKm, last));
          last = choice.splitSpeed();
        }
      }
      extend(ends, new End(piece.leg(), piece.toKm(), last));
    }
    List<Point> points = new ArrayList<>(waypoints.subList(0, 1));
    for (End end : ends) {
      Surface.Line line = lines.get(end.leg());
      points.add(end.km() == line.lengthKm() ? waypoints.get(end.leg() + 1) : line.at(end.km()));
    }
    return Route.builder(points)
        .speeds(ends.stream().map(end -> speeds.get(end.speed())).toList())
        .build();
  }

  private static void extend(List<End> ends, End end) {
    int last = ends.size() - 1;
    if (last >= 0 && ends.get(last).leg() == end.leg() && ends.get(last).speed() == end.speed()) {
      ends.set(last, end);
    } else {
      ends.add(end);
    }
  }
}
