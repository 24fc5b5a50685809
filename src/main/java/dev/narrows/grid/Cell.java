package dev.narrows.grid;

/** What a map says of one cell. */
public enum Cell {
  FREE,
  OCCUPIED,
  UNKNOWN
}
