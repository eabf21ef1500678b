package transit.support.osgi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import transit.api.Provider;

/** Reads what {@link Provider} says of a service, without starting it. */
public final class ServiceLabels {
  private ServiceLabels() {}

  /** A service without an id is listed under its bundle's name, where its author will see it. */
  public static String id(ServiceReference<?> service) {
    Bundle bundle = service.getBundle();
    return text(service, "id", bundle == null ? "" : String.valueOf(bundle.getSymbolicName()));
  }

  public static String description(ServiceReference<?> service) {
    return text(service, "description", "");
  }

  /** Returns a property's values, whether it is one value, an array or a collection. */
  public static List<String> texts(ServiceReference<?> service, String key) {
    Object value = service.getProperty(key);
    if (value == null) {
      return List.of();
    }
    Collection<?> values =
        value instanceof Object[] array
            ? Arrays.asList(array)
            : value instanceof Collection<?> collection ? collection : List.of(value);
    List<String> texts = new ArrayList<>();
    for (Object element : values) {
      texts.add(String.valueOf(element));
    }
    return texts;
  }

  private static String text(ServiceReference<?> service, String name, String fallback) {
    List<String> values = texts(service, Provider.PREFIX_ + name);
    return values.isEmpty() ? fallback : values.get(0);
  }
}
