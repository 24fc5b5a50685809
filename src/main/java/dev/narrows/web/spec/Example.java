package dev.narrows.web.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A JSON body that Swagger UI offers for a route. A test executes each one unchanged, so it uses an
 * inline map or a built-in one such as {@code example-warehouse}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(Example.Several.class)
public @interface Example {
  /** Swagger UI lists the examples by name, in alphabetical order. */
  String name() default "basic";

  String value();

  /** Holds the examples of a route that has more than one. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface Several {
    Example[] value();
  }
}
