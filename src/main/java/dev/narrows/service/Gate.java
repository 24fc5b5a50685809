package dev.narrows.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Permits, and the bounded queue for them. The queue is first in, first out, until it has turned
 * many requests away without once running empty. Under such an overload those who have waited
 * longest have the least time left to be served in. So each further overflow moves the waiters to a
 * backlog, which gets only the permits that no later request wants, and refuses the oldest of them.
 * This is a form of adaptive LIFO: when the load ends, a new request does not wait for what is left
 * of it, and a queue that is merely long stays fair.
 */
final class Gate {
  /** How many requests are turned away before that counts as an overload. */
  private static final int OVERLOAD = 16;

  /** How a wait ended. */
  enum Outcome {
    ENTERED,
    REFUSED,
    EXPIRED
  }

  private final class Waiter {
    final Condition woken = lock.newCondition();

    /** Whether its work has begun. Then it takes no place in the queue, and is never put back. */
    final boolean resuming;

    boolean refused;

    Waiter(boolean resuming) {
      this.resuming = resuming;
    }
  }

  private final Semaphore permits;
  private final int places;
  private final ReentrantLock lock = new ReentrantLock();

  // Both are in order of arrival. The line is served from its front, and the backlog from its end.
  private final Deque<Waiter> line = new ArrayDeque<>();
  private final Deque<Waiter> backlog = new ArrayDeque<>();

  private int queued;
  private long turnedAway;
  private volatile boolean hasWaiters;

  Gate(int permits, int places) {
    this.permits = new Semaphore(permits);
    this.places = places;
  }

  /** Takes a permit that is free, even past a waiter who is just waking. */
  boolean tryEnter() {
    return permits.tryAcquire();
  }

  /** Waits for a permit, as a new request or as one that gave its permit back for a while. */
  Outcome enter(long nanos, boolean resuming) throws InterruptedException {
    Waiter waiter = new Waiter(resuming);
    lock.lock();
    try {
      if (!resuming && queued >= places && !makeRoom()) {
        return Outcome.REFUSED;
      }
      line.addLast(waiter);
      queued += resuming ? 0 : 1;
      hasWaiters = true;
      wakeNext();
      return await(waiter, nanos);
    } finally {
      remove(waiter);
      wakeNext();
      lock.unlock();
    }
  }

  private Outcome await(Waiter waiter, long nanos) throws InterruptedException {
    for (long left = nanos; !waiter.refused; left = waiter.woken.awaitNanos(left)) {
      if (waiter.equals(line.isEmpty() ? backlog.peekLast() : line.peekFirst()) && tryEnter()) {
        return Outcome.ENTERED;
      }
      if (left <= 0) {
        // An expiry in the backlog is no sign of overload. Counting it would keep the backlog
        // alive.
        if (line.contains(waiter) && turnAway()) {
          moveLineToBacklog();
        }
        return Outcome.EXPIRED;
      }
    }
    return Outcome.REFUSED;
  }

  void leave() {
    permits.release();
    if (hasWaiters) {
      lock.lock();
      try {
        wakeNext();
      } finally {
        lock.unlock();
      }
    }
  }

  boolean hasWaiters() {
    return hasWaiters;
  }

  int freePermits() {
    return permits.availablePermits();
  }

  /** How many new requests wait. */
  int queued() {
    lock.lock();
    try {
      return queued;
    } finally {
      lock.unlock();
    }
  }

  /** Under an overload, refuses the oldest waiter in favour of a newcomer. */
  private boolean makeRoom() {
    if (places == 0 || !turnAway()) {
      return false;
    }
    moveLineToBacklog();
    Waiter oldest = backlog.removeFirst();
    queued--;
    oldest.refused = true;
    oldest.woken.signal();
    return true;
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

  private void wakeNext() {
    Waiter next = line.isEmpty() ? backlog.peekLast() : line.peekFirst();
    if (next != null && freePermits() > 0) {
      next.woken.signal();
    }
  }
}
