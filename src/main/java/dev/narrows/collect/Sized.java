package dev.narrows.collect;

/** Something immutable that knows its size, so that a cache can be bounded by bytes. */
public interface Sized {
  /** The heap that this object keeps alive, in bytes, apart from what it shares with others. */
  long bytes();
}
