package transit.solvers.interior;

import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Provider;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;

/** The backend whose step takes time linear in the variables when the Hessian is banded. */
@Component(service = NlpBackend.class)
@Provider(
    id = "newton",
    description = "Interior-point Newton method that uses sparsity and second derivatives")
public final class NewtonBackend implements NlpBackend {
  @Override
  public NlpResult solve(NlpRequest request, Context context) {
    return new InteriorPoint(request).run(context);
  }
}
