package dev.narrows.service;

import dev.narrows.layout.LayoutLimits;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The settings behind {@link LayoutLimits}. They stand beside those of {@link Limits}. */
@ConfigurationProperties("narrows.limits")
record LayoutSettings(
    @DefaultValue("200") int maxFloors,
    @DefaultValue("20000") int maxZones,
    @DefaultValue("1000000") int maxLayoutVertices,
    @DefaultValue("200000") int maxNodes,
    @DefaultValue("1000000") int maxLanes) {
  LayoutLimits limits() {
    return new LayoutLimits(maxFloors, maxZones, maxLayoutVertices, maxNodes, maxLanes);
  }
}
