package transit.solvers.sqp;

import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;

/** SQP in the manner of FFSQP. The setting {@code search} is armijo or nonmonotone. */
@Component(service = NlpBackend.class)
@Provider(
    id = "feasible",
    description = "SQP whose iterates keep the inequalities, in the manner of FFSQP",
    settings = "search (armijo|nonmonotone) = armijo: The line search")
public final class FeasibleBackend implements NlpBackend {
  /** As in FFSQP, the nonmonotone search must gain within three iterations. */
  private static final int NONMONOTONE_MEMORY = 3;

  @Override
  public NlpResult solve(NlpRequest request, Context context) {
    String search = context.setting("search").orElse("armijo");
    int memory =
        switch (search) {
          case "armijo" -> 1;
          case "nonmonotone" -> NONMONOTONE_MEMORY;
          default ->
              throw new InputException(
                  "",
                  "feasible.search",
                  "unknown search '" + search + "'; choose armijo or nonmonotone");
        };
    return Sqp.solve(request, context, program -> new ArcSearch(program, memory));
  }
}
