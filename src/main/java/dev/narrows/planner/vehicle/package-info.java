/**
 * The default planner for vehicles: the exact path of a disc guides a search for the true outline.
 */
@NullMarked
package dev.narrows.planner.vehicle;

import org.jspecify.annotations.NullMarked;
