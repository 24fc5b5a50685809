package dev.narrows.planning;

/** A planner whose artifact is served to users, at {@code /v1/maps/{id}/<artifactName>}. */
public interface Inspectable<T> extends Planner {
  /** The artifact for this scene as plain records, in metres and world coordinates. */
  T inspect(Scene scene);
}
