/**
 * SIRRT* and hierarchical SIRRT* (Ryu, 2020, doi 10.3390/app10217846): informed RRT* that starts
 * from the skeleton of free space, alone or within the rooms into which a watershed divides the
 * map.
 */
@NullMarked
package dev.narrows.planner.region;

import org.jspecify.annotations.NullMarked;
