package dev.narrows.planner.shortest;

import dev.narrows.planning.Host;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * One thread's short loops, which a thread with a long job of its own may {@link #help} with. That
 * job fills the gaps between the loops, so its core neither idles nor has to be woken for each.
 *
 * <p>The owner takes steps from the front and all others from the back. Where the steps follow the
 * map, each of two cores then keeps to the half that is in its cache.
 */
final class SharedLoops {
  private final Host host;
  private final Deque<ForkJoinTask<?>> waiting = new ConcurrentLinkedDeque<>();

  SharedLoops(Host host) {
    this.host = host;
  }

  /** As {@link Host#forEach}, but every step runs even if one fails. */
  void forEach(int count, IntConsumer body) {
    List<? extends ForkJoinTask<?>> steps =
        IntStream.range(0, count).mapToObj(i -> ForkJoinTask.adapt(() -> body.accept(i))).toList();
    waiting.addAll(steps);
    Thread owner = Thread.currentThread();
    host.forEach(
        count,
        unused -> {
          ForkJoinTask<?> step =
              Thread.currentThread().equals(owner) ? waiting.pollFirst() : waiting.pollLast();
          if (step != null) {
            step.quietlyInvoke();
          }
        });
    steps.forEach(ForkJoinTask::join);
  }

  /** Takes steps of the loop under way, if there is one, until none is left. */
  void help() {
    for (ForkJoinTask<?> step; (step = waiting.pollLast()) != null; ) {
      step.quietlyInvoke();
    }
  }
}
