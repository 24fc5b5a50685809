package dev.narrows.planner.local;

import dev.narrows.geometry.Circle;
import java.util.List;

/**
 * A dense area, as the reply's {@code denseAreas} list it, in metres and the world frame.
 *
 * @param x with {@code y}, the mean of its obstacles' centres
 * @param semiMajor with {@code semiMinor} and the major axis's direction {@code theta}, the ellipse
 *     inside which module 2 takes over
 * @param correlation that of the obstacles' x and y, in the axes that make it greatest
 * @param obstacles the circles that cover its obstacles
 */
public record DenseArea(
    double x,
    double y,
    double semiMajor,
    double semiMinor,
    double theta,
    double correlation,
    List<Circle> obstacles) {}
