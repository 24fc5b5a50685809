package dev.narrows.planner.shortest;

import dev.narrows.planning.Host;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The loops of one build, which a thread that is busy with another may {@link #help} with. It can
 * then fill the gaps between these loops with its own work, and neither idles nor has to be woken.
 *
 * <p>The owner takes steps from the front and all others from the back. Where the steps follow the
 * map, each of two cores then keeps to the half that is in its cache.
 */
final class SharedLoops {
  private final Host host;
  private final @Nullable SharedLoops urgent;
  private final Deque<ForkJoinTask<?>> waiting = new ConcurrentLinkedDeque<>();
  private volatile boolean failed;

  /** Before each step of these loops, a thread helps with the urgent ones, if any are given. */
  SharedLoops(Host host, @Nullable SharedLoops urgent) {
    this.host = host;
    this.urgent = urgent;
  }

  /** As {@link Host#forEach}. Once that has thrown, it must not be called again. */
  void forEach(int count, IntConsumer body) {
    List<ForkJoinTask<?>> steps = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      steps.add(step(body, i));
    }
    waiting.addAll(steps);
    Thread owner = Thread.currentThread();
    host.forEach(count, unused -> runOne(Thread.currentThread().equals(owner)));
    steps.forEach(ForkJoinTask::join);
  }

  /** Takes steps of the loop under way, if there is one, until none is left. */
  void help() {
    while (!waiting.isEmpty()) {
      runOne(false);
    }
  }

  private ForkJoinTask<?> step(IntConsumer body, int index) {
    return ForkJoinTask.adapt(
        () -> {
          if (!failed) {
            body.accept(index);
          }
        });
  }

  private void runOne(boolean fromFront) {
    if (urgent != null) {
      urgent.help();
    }
    ForkJoinTask<?> step = fromFront ? waiting.pollFirst() : waiting.pollLast();
    if (step != null) {
      step.quietlyInvoke();
      if (step.isCompletedAbnormally()) {
        failed = true;
      }
    }
  }
}
