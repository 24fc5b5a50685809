package dev.narrows.service;

import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;

/** What one artifact is cached under. */
record ArtifactKey(String mapId, boolean allowUnknown, Recipe<?> recipe) {
  static ArtifactKey of(Site site, Recipe<?> recipe) {
    return new ArtifactKey(site.map().id(), site.allowUnknown(), recipe);
  }
}
