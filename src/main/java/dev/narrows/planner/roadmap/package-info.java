/**
 * Probabilistic roadmaps. A {@code Sampler} proposes nodes, the {@code Connector} joins them in a
 * {@code Draft}, {@code Growth} closes the gaps that remain, and the result is cached as a {@code
 * Roadmap}. A {@code RoadmapQuery} links its ends to it and runs {@code BidirectionalSearch}.
 */
@NullMarked
package dev.narrows.planner.roadmap;

import org.jspecify.annotations.NullMarked;
