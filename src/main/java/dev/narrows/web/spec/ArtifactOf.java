package dev.narrows.web.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a route that shows an artifact. The document lists the planners' parameters as its query.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ArtifactOf {
  /** The algorithms that build it, the default first. */
  String[] value();
}
