package dev.narrows.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Permits, and the bounded queue for them. The queue is first in, first out, until it has turned
 * many requests away without once running empty. Under such an overload those who have waited
 * longest have the least time left to be served in. So each further overflow moves the waiters to a
 * backlog, which gets only the permits that no later request wants, and refuses the oldest of them.
 * This is a form of adaptive LIFO: when the load ends, a new request does not wait for what is left
 * of it, and a queue that is merely long stays fair.
 *
 * <p>Threads are woken outside the lock, and a refused one leaves without it. With a condition
 * variable they would file through the lock one context switch at a time.
 */
final class PermitGate {
  /** How many requests are turned away before that counts as an overload. */
  private static final int OVERLOAD = 16;

  /** How a wait ended. */
  enum Outcome {
    ENTERED,
    REFUSED,
    EXPIRED
  }

  private static final class Waiter {
    final Thread thread = Thread.currentThread();

    /** Whether its work has begun. Then it takes no place in the queue, and is never put back. */
    final boolean resuming;

    volatile boolean refused;

    Waiter(boolean resuming) {
      this.resuming = resuming;
    }
  }

  private final Semaphore permits;
  private final int places;

  // Both are in order of arrival. The line is served from its front, and the backlog from its end.
  private final Deque<Waiter> line = new ArrayDeque<>();
  private final Deque<Waiter> backlog = new ArrayDeque<>();

  private int queued;
  private long turnedAway;
  private volatile boolean hasWaiters;

  PermitGate(int permits, int places) {
    this.permits = new Semaphore(permits);
    this.places = places;
  }

  /** Takes a permit that is free, even past a waiter who is just waking. */
  boolean tryEnter() {
    return permits.tryAcquire();
  }

  /**
   * Waits for a permit, as a new request or as one that gave its permit back for a while. An
   * interrupt ends the wait as an expiry.
   */
  Outcome enter(long nanos, boolean resuming) {
    long start = System.nanoTime();
    Waiter waiter = new Waiter(resuming);
    Waiter refused = join(waiter);
    if (refused != null && !refused.equals(waiter)) {
      LockSupport.unpark(refused.thread);
    }
    try {
      while (!waiter.refused) {
        long left = nanos - (System.nanoTime() - start);
        Outcome outcome = poll(waiter, left <= 0 || waiter.thread.isInterrupted());
        if (outcome != null) {
          return outcome;
        }
        // A move to the backlog may have made it another's turn.
        wakeNext();
        LockSupport.parkNanos(this, left);
      }
      return Outcome.REFUSED;
    } finally {
      wakeNext();
    }
  }

  /** Adds the waiter to the line if there is room, and returns whoever is refused, if anyone. */
  private synchronized @Nullable Waiter join(Waiter waiter) {
    Waiter refused = null;
    if (!waiter.resuming && queued >= places) {
      if (places == 0 || !turnAway()) {
        waiter.refused = true;
        return waiter;
      }
      moveLineToBacklog();
      refused = backlog.removeFirst();
      refused.refused = true;
    } else if (!waiter.resuming) {
      queued++;
    }
    line.addLast(waiter);
    hasWaiters = true;
    return refused;
  }

  /** Ends the wait if it is over. */
  private synchronized @Nullable Outcome poll(Waiter waiter, boolean expired) {
    if (waiter.refused) {
      return Outcome.REFUSED;
    }
    if (waiter.equals(next()) && tryEnter()) {
      remove(waiter);
      return Outcome.ENTERED;
    }
    if (!expired) {
      return null;
    }
    // An expiry in the backlog is no sign of overload. Counting it would keep the backlog alive.
    if (line.contains(waiter) && turnAway()) {
      moveLineToBacklog();
    }
    remove(waiter);
    return Outcome.EXPIRED;
  }

  void leave() {
    permits.release();
    wakeNext();
  }

  boolean hasWaiters() {
    return hasWaiters;
  }

  int freePermits() {
    return permits.availablePermits();
  }

  /** How many new requests wait. */
  synchronized int queued() {
    return queued;
  }

  /** Counts a request that the queue could not serve, and tells whether that is an overload. */
  private boolean turnAway() {
    return ++turnedAway > Math.min(places, OVERLOAD);
  }

  private void moveLineToBacklog() {
    for (Iterator<Waiter> waiters = line.iterator(); waiters.hasNext(); ) {
      Waiter waiter = waiters.next();
      if (!waiter.resuming) {
        waiters.remove();
        backlog.addLast(waiter);
      }
    }
  }

  private void remove(Waiter waiter) {
    if ((line.remove(waiter) || backlog.remove(waiter)) && !waiter.resuming && --queued == 0) {
      turnedAway = 0;
    }
    hasWaiters = !line.isEmpty() || !backlog.isEmpty();
  }

  private synchronized @Nullable Waiter next() {
    return line.isEmpty() ? backlog.peekLast() : line.peekFirst();
  }

  private void wakeNext() {
    Waiter next = hasWaiters && freePermits() > 0 ? next() : null;
    if (next != null) {
      LockSupport.unpark(next.thread);
    }
  }
}
