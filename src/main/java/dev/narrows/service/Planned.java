package dev.narrows.service;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;

/**
 * A plan with all that went into it.
 *
 * @param planNanos the query's own work, the safety check included
 * @param prepareNanos how long it waited for artifacts; 0 if all were cached
 */
public record Planned(
    Site site,
    Planner planner,
    PlanRequest request,
    Plan plan,
    long planNanos,
    long prepareNanos) {}
