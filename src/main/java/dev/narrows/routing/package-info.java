/** Plans on a layout: its zones as rules, its lanes as a graph, and its floors joined by lifts. */
@NullMarked
package dev.narrows.routing;

import org.jspecify.annotations.NullMarked;
