package dev.narrows.render;

/** One figure over the map, in pixels. */
record Mark(java.awt.Shape outline, Ink ink) {}
