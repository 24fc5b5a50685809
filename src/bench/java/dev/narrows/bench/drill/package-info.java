/**
 * Faults and loads inflicted on {@code target/narrows.jar}, on loopback. Each drill ends by itself.
 */
@NullMarked
package dev.narrows.bench.drill;

import org.jspecify.annotations.NullMarked;
