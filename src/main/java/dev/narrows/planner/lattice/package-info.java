/**
 * Searches over regular lattices: of cell centres for a disc, and of poses for a steered vehicle.
 */
@NullMarked
package dev.narrows.planner.lattice;

import org.jspecify.annotations.NullMarked;
