/** Turns paths into VDA 5050 orders. Everything here is in metres and the world frame. */
@NullMarked
package dev.narrows.fleet.order;

import org.jspecify.annotations.NullMarked;
