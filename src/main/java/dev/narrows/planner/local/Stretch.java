package dev.narrows.planner.local;

/**
 * A run of steps that one module drove, as the reply's {@code stretches} list it.
 *
 * @param module "dwa", "module1", "module2", "module3", "avoidance", "recovery" or "arrival"
 * @param from the index in the path of its first point
 * @param to the index of its last point
 * @param headingDeviation the greatest angle between the robot's heading and the line from the
 *     leg's start to its goal
 * @param pathDeviation the greatest distance in metres from that line
 */
public record Stretch(
    String module, int from, int to, int steps, double headingDeviation, double pathDeviation) {}
