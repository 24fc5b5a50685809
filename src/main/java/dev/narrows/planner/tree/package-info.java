/** Rapidly exploring random trees, and the parts that every planner which grows one shares. */
@NullMarked
package dev.narrows.planner.tree;

import org.jspecify.annotations.NullMarked;
