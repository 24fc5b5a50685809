package dev.narrows.engine;

import dev.narrows.planning.Route;

/**
 * The route that the robot was given before, in the world.
 *
 * @param switchGain the share of its length that another route must save to replace it
 */
public record PreviousPath(Route route, double switchGain) {}
