/** The directed, weighted graph and the best-first search that the planners share. */
@NullMarked
package dev.narrows.graph;

import org.jspecify.annotations.NullMarked;
