package transit.placement.game;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Scenario;
import transit.api.detection.Coverage;
import transit.api.detection.DetectionModel;
import transit.api.problem.Problem;
import transit.api.problem.Problems;
import transit.placement.game.Trial.Effort;
import transit.placement.sites.AllowedSites;
import transit.placement.sites.Site;
import transit.support.numerics.Parallel;
import transit.support.text.Figures;

/**
 * Maximises the least exposure over the sites, by generating the intruder's routes as they are
 * needed (Israeli and Wood, 2002). It opens with barriers, exchanges sites among candidates, lets
 * the best few layouts climb, and has the whole pipeline confirm the winner. Its effort is counted
 * in plans and not in seconds, so the same input gives the same sites. Not thread-safe.
 */
public final class SiteSearch {
  /** Exposures within this share of each other are taken for the same. */
  static final double AGREEMENT = 1e-3;

  /** A step is worth a plan only if it promises this share: for a rough plan, and a full one. */
  private static final double ROUGH_GAIN = 5e-3;

  private static final double FULL_GAIN = 5e-4;

  /** The first step of a climb, as a share of a sensor's width, with each kind of plan. */
  private static final double ROUGH_STEP = 0.5;

  private static final double FULL_STEP = 0.15;

  /** Layouts nearer than this share of a sensor's width would climb to the same place. */
  private static final double SAME_HILL = 0.6;

  /** The steps that show which of several layouts is on the higher hill. */
  private static final int SHORT_CLIMB = 4;

  /** For each sensor, the kicks that are given before the candidates are taken to be spent. */
  private static final int KICKS = 4;

  /** For each place in a climb, up to this many rough layouts are planned in full. */
  private static final int MOST_PROMOTED = 3;

  /** The winner climbs again if second opinions refute it, up to this often. */
  private static final int MOST_REFUTED = 3;

  /** If the bound keeps finding quieter routes, no more layouts than this are proven. */
  private static final int MOST_PROOFS = 3;

  /** The shares of the time after which the search stops exploring, and stops altogether. */
  private static final double EXPLORING = 0.5;

  private static final double POLISHING = 0.8;

  /** After Ctrl-C one layout may still have this long for its route. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Brief brief;
  private final Problem problem;
  private final AllowedSites allowed;
  private final Coverage field;
  private final PlanOptions options;
  private final int effort;
  private final List<SensorKind> allKinds = new ArrayList<>();
  private final double widthKm;
  private final Intruder intruder;
  private final List<Trial> trials = new ArrayList<>();
  private final Random random = new Random(1);
  private List<SensorKind> kinds = List.of();
  private List<Site> begun;
  private int routesMined;
  private boolean cutShort;

  /**
   * Prepares a search.
   *
   * @param before the plan of the scenario as it is, which has a route
   * @param problem that of {@link Brief#standing}
   * @param most the most sensors that will be added
   * @param effort how many times the usual number of layouts to try
   */
  public SiteSearch(
      Brief brief,
      Plan before,
      Problem problem,
      AllowedSites allowed,
      int most,
      int effort,
      Planner planner,
      Problems problems,
      PlanOptions options) {
    this.brief = brief;
    this.problem = problem;
    this.allowed = allowed;
    this.options = options;
    this.effort = effort;
    field = problems.coverage(problem.scenario(), Context.quiet());
    Coverage all =
        brief.moved().isEmpty() ? field : problems.coverage(brief.scenario(), Context.quiet());
    for (int i = 0; i < brief.moved().size() + most; i++) {
      int same = 0;
      while (!SensorKind.isSameKind(brief.sensor(same), brief.sensor(i))) {
        same++;
      }
      if (same < i) {
        allKinds.add(allKinds.get(same));
      } else {
        DetectionModel model =
            i < brief.moved().size()
                ? all.model(brief.moved().get(i))
                : problems.models(problem.scenario(), Context.quiet()).get(brief.model());
        allKinds.add(
            new SensorKind(brief.sensor(i), Objects.requireNonNull(model), problem, field));
      }
    }
    widthKm = allKinds.stream().mapToDouble(SensorKind::widthKm).min().orElseThrow();
    double pieceKm = allKinds.stream().mapToDouble(SensorKind::pieceKm).min().orElseThrow();
    intruder = new Intruder(brief, planner, options, problem, field, pieceKm);
    begun =
        IntStream.range(0, brief.moved().size())
            .mapToObj(i -> Site.of(brief.sensor(i), problem.space()))
            .toList();
    trials.add(intruder.remember(new SiteLayout(allKinds, begun), before, Effort.FULL));
  }

  /**
   * The best sites found.
   *
   * @param plan the best route against them; they are in its scenario
   * @param scenario the same scenario, as it was typed
   * @param cutShort whether Ctrl-C or the timeout ended the search
   */
  public record Found(int added, Scenario scenario, Plan plan, boolean cutShort) {}

  /**
   * Places the moving sensors and some new ones, no fewer than in the last call, whose answer is
   * one of its openings. Returns nothing if it was stopped before any layout was answered.
   */
  public Optional<Found> place(int added, Context context) {
    long began = System.nanoTime();
    Context exploring = within(EXPLORING, began, context);
    Context polishing = within(POLISHING, began, context);
    kinds = List.copyOf(allKinds.subList(0, brief.moved().size() + added));
    trials.removeIf(trial -> trial.layout().size() != kinds.size());
    routesMined = 0;
    double spanKm = 2 * kinds.stream().mapToDouble(SensorKind::reachKm).sum();
    Barriers barriers = new Barriers(problem, field, widthKm, spanKm);
    Exchange exchange = new Exchange(intruder.pool(), kinds, allowed.isListed());
    open(exchange, barriers, polishing);
    explore(exchange, barriers, exploring);
    cutShort = exploring.shouldStop();
    polish(exchange, barriers, polishing);
    cutShort |= polishing.shouldStop();
    return confirm(within(1, began, context))
        .map(
            best -> {
              begun = best.layout().sites();
              return new Found(
                  added, brief.with(best.layout()), intruder.quietestPlan(best), cutShort);
            });
  }

  private void open(Exchange exchange, Barriers barriers, Context context) {
    Openings openings =
        new Openings(problem, allowed, barriers, kinds, intruder.pool().get(0).route());
    openings.candidates().forEach(exchange::offer);
    mine(exchange, barriers);
    if (exchange.isEmpty()) {
      openings.anywhere().forEach(exchange::offer);
    }
    List<SiteLayout> first = new ArrayList<>(openings.layouts());
    SiteLayout extended = exchange.complete(begun, random);
    first.add(exchange.improve(extended, context).layout());
    if (!begun.isEmpty() && begun.size() < kinds.size()) {
      // So that more sensors never do worse than fewer.
      first.add(0, extended);
    }
    attempt(first, allowed.isListed() ? Effort.FULL : Effort.ROUGH, context);
    if (trials.isEmpty()) {
      attempt(first.subList(0, 1), Effort.ROUGH, grace(context));
    }
  }

  /** Each stage ends early once the pool sees nothing better, so its rounds are only a ceiling. */
  private void explore(Exchange exchange, Barriers barriers, Context context) {
    int size = kinds.size();
    if (allowed.isListed()) {
      // Nothing can climb from a listed site, so all the effort goes here.
      exchange(exchange, barriers, 20 + 10 * size, Effort.FULL, context);
      return;
    }
    exchange(exchange, barriers, 4 + 3 * size, Effort.ROUGH, context);
    climb(6 * effort, SHORT_CLIMB, Effort.ROUGH, context);
    exchange(exchange, barriers, 2 * size, Effort.ROUGH, context);
    climb(4 * effort, SHORT_CLIMB, Effort.ROUGH, context);
  }

  private void polish(Exchange exchange, Barriers barriers, Context context) {
    climb(2 * effort, SHORT_CLIMB, Effort.FULL, context);
    // Between gaps that are nearly equal, only full plans can tell.
    exchange(exchange, barriers, 2 * kinds.size(), Effort.FULL, context);
    for (int turn = 0; turn < MOST_REFUTED; turn++) {
      climb(1, effort * (2 * SHORT_CLIMB + kinds.size()), Effort.FULL, context);
      if (leaderStands(context)) {
        return;
      }
    }
  }

  /** Takes turns: the best candidates against the pool, and the planner's replies to them. */
  private void exchange(
      Exchange exchange, Barriers barriers, int rounds, Effort care, Context context) {
    for (Trial leader : leaders(2)) {
      leader.layout().sites().stream()
          .filter(site -> !allowed.isListed() && allowed.allows(site.onChart()))
          .forEach(exchange::offer);
    }
    List<SiteLayout> last = List.of();
    for (int round = 0; round < effort * rounds && !context.shouldStop(); round++) {
      mine(exchange, barriers);
      List<SiteLayout> starts = new ArrayList<>(last);
      leaders(1).forEach(leader -> starts.add(leader.layout()));
      starts.add(exchange.complete(List.of(), random));
      List<SiteLayout> fresh =
          promising(starts.stream().map(start -> exchange.improve(start, context)));
      if (fresh.isEmpty()) {
        int kicks = effort * KICKS * kinds.size();
        fresh = promising(Stream.of(exchange.shake(starts.get(0), kicks, random, context)));
      }
      if (fresh.isEmpty()) {
        break;
      }
      attempt(fresh, care, context);
      last = fresh.subList(0, 1);
    }
  }

  /** Returns the two best proposals that are new, and that the pool ranks above every trial. */
  private List<SiteLayout> promising(Stream<Exchange.Proposal> proposals) {
    double toBeat = best().map(Trial::value).orElse(0.0) * (1 + AGREEMENT);
    List<SiteLayout> fresh = new ArrayList<>();
    for (Exchange.Proposal proposal :
        proposals
            .sorted(Comparator.comparingDouble(Exchange.Proposal::promise).reversed())
            .toList()) {
      if (fresh.size() < 2
          && proposal.promise() > toBeat
          && Stream.concat(fresh.stream(), trials.stream().map(Trial::layout))
              .noneMatch(known -> known.isLike(proposal.layout(), 0))) {
        fresh.add(proposal.layout());
      }
    }
    return fresh;
  }

  /** Offers the passes of the routes that are new to the pool. */
  private void mine(Exchange exchange, Barriers barriers) {
    for (; !allowed.isListed() && routesMined < intruder.pool().size(); routesMined++) {
      barriers.passes(intruder.pool().get(routesMined).route(), allowed::allows).stream()
          .filter(allowed::allows)
          .forEach(point -> exchange.offerIfApart(Site.of(point, 0, problem.space()), widthKm / 2));
    }
  }

  /** Lets the best few layouts climb side by side. */
  private void climb(int climbers, int rounds, Effort care, Context context) {
    // A rough plan flatters a layout, so the lead may change hands as each meets a better one.
    for (int turn = 0; turn < MOST_PROMOTED * climbers; turn++) {
      Optional<Trial> flattered =
          leaders(climbers).stream().filter(one -> !one.had(care)).findFirst();
      if (flattered.isEmpty() || !intruder.answerAgain(flattered.get(), care, context)) {
        break;
      }
    }
    List<Ascent> ascents = new ArrayList<>();
    for (Trial leader : leaders(climbers)) {
      if (leader.had(care) || intruder.answerAgain(leader, care, context)) {
        ascents.add(
            new Ascent(
                leader,
                care == Effort.ROUGH ? ROUGH_STEP : FULL_STEP,
                intruder.pool(),
                allowed,
                problem.space()));
      }
    }
    double gain = care == Effort.ROUGH ? ROUGH_GAIN : FULL_GAIN;
    for (int round = 0; round < rounds && !ascents.isEmpty() && !context.shouldStop(); round++) {
      List<Ascent> going = List.copyOf(ascents);
      List<Optional<SiteLayout>> steps =
          Parallel.map(going.size(), context.threads(), i -> going.get(i).propose(gain));
      ascents.clear();
      IntStream.range(0, going.size())
          .filter(i -> steps.get(i).isPresent())
          .forEach(i -> ascents.add(going.get(i)));
      List<Optional<Trial>> answers =
          attempt(steps.stream().flatMap(Optional::stream).toList(), care, context);
      for (int i = 0; i < answers.size(); i++) {
        answers.get(i).ifPresent(ascents.get(i)::learn);
      }
    }
  }

  private List<Optional<Trial>> attempt(List<SiteLayout> layouts, Effort care, Context context) {
    List<Optional<Trial>> answers = intruder.answer(layouts, care, context);
    answers.forEach(answer -> answer.ifPresent(trials::add));
    best()
        .ifPresent(
            best ->
                context.progress(
                    Figures.count(trials.size(), "layout")
                        + " tried; least exposure about "
                        + new Figures(brief.scenario()).time(best.value())));
    return answers;
  }

  /** Returns whether second opinions leave the best layout's value as it was. */
  private boolean leaderStands(Context context) {
    Trial leader = best().orElse(null);
    if (leader == null || leader.had(Effort.CHECKED) || context.shouldStop()) {
      return true;
    }
    double claimed = leader.value();
    if (leader.had(Effort.FULL)) {
      intruder.answerAgain(leader, Effort.CHECKED, context);
    }
    return leader.had(Effort.CHECKED) && leader.value() >= claimed * (1 - AGREEMENT);
  }

  /**
   * Returns the best layout that has met the whole pipeline. Each proof may find a quieter route,
   * which lowers the value of its own layout and of others, so the lead can change hands.
   */
  private Optional<Trial> confirm(Context context) {
    int proofs = 0;
    Optional<Trial> best = best();
    while (best.isPresent() && !best.get().had(Effort.PROVEN) && proofs < MOST_PROOFS) {
      Trial leader = best.get();
      Effort next = leader.nextEffort();
      double claimed = leader.value();
      if (context.shouldStop() || !intruder.answerAgain(leader, next, context)) {
        cutShort |= context.shouldStop();
        break;
      }
      if (next == Effort.PROVEN) {
        proofs = leader.value() >= claimed * (1 - AGREEMENT) ? MOST_PROOFS : proofs + 1;
      }
      best = best();
    }
    Optional<Trial> proven =
        trials.stream()
            .filter(trial -> trial.had(Effort.PROVEN))
            .max(Comparator.comparingDouble(Trial::value));
    if (proven.isEmpty() && best.isPresent() && !best.get().had(Effort.FULL)) {
      intruder.answerAgain(best.get(), Effort.FULL, grace(context));
    }
    return proven.isPresent() ? proven : best;
  }

  private Optional<Trial> best() {
    return trials.stream().max(Comparator.comparingDouble(Trial::value));
  }

  /** Returns the best layouts, no two of which are alike. */
  private List<Trial> leaders(int count) {
    List<Trial> ranked = new ArrayList<>(trials);
    ranked.sort(Comparator.comparingDouble(Trial::value).reversed());
    List<Trial> leaders = new ArrayList<>();
    for (Trial trial : ranked) {
      if (leaders.size() < count
          && leaders.stream().noneMatch(one -> one.layout().isLike(trial.layout(), SAME_HILL))) {
        leaders.add(trial);
      }
    }
    return leaders;
  }

  private static Context grace(Context stopped) {
    long end = System.nanoTime() + GRACE.toNanos();
    return Context.builder()
        .threads(stopped.threads())
        .stopWhen(() -> System.nanoTime() - end > 0)
        .build();
  }

  private Context within(double share, long began, Context context) {
    double nanos = share * options.timeout().toNanos();
    return context.toBuilder().stopWhen(() -> System.nanoTime() - began > nanos).build();
  }
}
