/**
 * Probabilistic roadmaps. A {@code NodeSampler} proposes nodes, the {@code ConnectionStrategy}
 * joins them in a {@code Draft}, {@code ExpansionStep} closes the gaps that remain, and the result
 * is cached as a {@code Roadmap}. A {@code RoadmapQuery} links its ends to it and runs {@code
 * BidirectionalSearch}.
 */
@NullMarked
package dev.narrows.planner.roadmap;

import org.jspecify.annotations.NullMarked;
