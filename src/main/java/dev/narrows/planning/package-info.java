/** What every planner shares: its interface, queries, routes, budgets, parameters and artifacts. */
@NullMarked
package dev.narrows.planning;

import org.jspecify.annotations.NullMarked;
