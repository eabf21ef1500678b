package transit.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names a component that implements an extension point. Each element becomes a service property
 * with the prefix {@code transit.}, so providers are listed and chosen without being started.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Provider {
  /** The prefix of the service properties. */
  String PREFIX_ = "transit.";

  /** The id that selects it, in lower case with hyphens. */
  String id();

  /** What it does, in one line. */
  String description();

  /** What it can handle beyond the plain problem. */
  Feature[] handles() default {};

  /** For a file format, the endings of its file names, in lower case without the first dot. */
  String[] extensions() default {};

  /**
   * The settings that it reads from {@link Context#setting}, each as {@code NAME (TYPE) = DEFAULT:
   * one line}. The type is {@code text}, {@code number}, {@code whole number}, either of those two
   * followed by {@code from LEAST to MOST}, or choices such as {@code fast|exact}. A value of
   * another type is refused before the provider runs.
   */
  String[] settings() default {};
}
