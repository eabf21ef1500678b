package transit.support.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Says why a component does not run, which Declarative Services only logs. */
public final class ComponentFaults {
  private static final String CAUSED_BY = "Caused by: ";

  private ComponentFaults() {}

  /** Returns the words to follow "could not be started": a colon and the cause, if it is known. */
  public static String whyNotStarted(BundleContext context, ServiceReference<?> service) {
    Bundle bundle = service.getBundle();
    Object id = service.getProperty("component.id");
    return (bundle == null ? List.<ComponentConfigurationDTO>of() : configurations(context, bundle))
        .stream()
            .filter(component -> Objects.equals(component.id, id) && component.failure != null)
            .map(component -> ": " + cause(component.failure))
            .findFirst()
            .orElse("");
  }

  /**
   * Returns a line for each component of a bundle that waits for a service, or failed without one.
   */
  public static List<String> idle(BundleContext context, Bundle bundle) {
    List<String> lines = new ArrayList<>();
    for (ComponentConfigurationDTO component : configurations(context, bundle)) {
      String name = component.description.name;
      if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
        lines.add(
            name + " is not in use: it needs the service " + String.join(", ", needs(component)));
      } else if (component.failure != null && component.service == null) {
        lines.add(name + " could not be started: " + cause(component.failure));
      }
    }
    return lines;
  }

  private static List<String> needs(ComponentConfigurationDTO component) {
    return Arrays.stream(component.description.references)
        .filter(
            reference ->
                Arrays.stream(component.unsatisfiedReferences)
                    .anyMatch(lacking -> lacking.name.equals(reference.name)))
        .map(
            reference ->
                reference.interfaceName + (reference.target == null ? "" : " " + reference.target))
        .toList();
  }

  private static List<ComponentConfigurationDTO> configurations(
      BundleContext context, Bundle bundle) {
    List<ComponentConfigurationDTO> configurations = new ArrayList<>();
    ServiceReference<ServiceComponentRuntime> reference =
        context.getServiceReference(ServiceComponentRuntime.class);
    ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
    if (runtime != null) {
      try {
        for (ComponentDescriptionDTO description : runtime.getComponentDescriptionDTOs(bundle)) {
          configurations.addAll(runtime.getComponentConfigurationDTOs(description));
        }
      } finally {
        context.ungetService(reference);
      }
    }
    return configurations;
  }

  /**
   * The failure is a printed stack trace; its innermost cause is the one that says what is wrong.
   */
  static String cause(String trace) {
    List<String> lines = trace.lines().toList();
    int innermost = 0;
    for (int i = 0; i < lines.size(); i++) {
      innermost = lines.get(i).startsWith(CAUSED_BY) ? i : innermost;
    }
    Optional<String> place =
        lines.stream()
            .skip(innermost + 1L)
            .filter(
                line ->
                    line.matches(
                        "\\s+at (?!java\\.|jdk\\.|org\\.apache\\.felix\\.).*\\(\\w+\\.\\w+:\\d+\\)"))
            .map(line -> " " + line.substring(line.lastIndexOf('(')))
            .findFirst();
    return lines.isEmpty()
        ? ""
        : lines.get(innermost).replaceFirst("^(" + CAUSED_BY + ")?([a-z_]\\w*\\.)*", "")
            + place.orElse("");
  }
}
