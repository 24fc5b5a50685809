package dev.narrows.planner.shortest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.TestHost;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SharedLoopsTest {
  private final SharedLoops loops = new SharedLoops(new TestHost(), null);
  private final List<Integer> done = new CopyOnWriteArrayList<>();

  @Test
  void anotherThreadTakesTheUrgentStepsFromTheBackBeforeItsOwn() {
    SharedLoops filler = new SharedLoops(new TestHost(), loops);
    loops.forEach(
        4,
        step -> {
          if (step == 0) {
            CompletableFuture.runAsync(() -> filler.forEach(1, own -> done.add(-1))).join();
          }
          done.add(step);
        });
    assertThat(done).containsExactly(3, 2, 1, -1, 0);
  }

  @Test
  void aHelpersFailureReachesTheOwnerAndEndsTheLoop() {
    Failure failure = new Failure(FailureCode.LIMIT_EXCEEDED, "No room.");
    assertThatThrownBy(
            () ->
                loops.forEach(
                    4,
                    step -> {
                      done.add(step);
                      if (step > 0) {
                        throw failure;
                      }
                      CompletableFuture.runAsync(loops::help).join();
                    }))
        .isSameAs(failure);
    assertThat(done).containsExactly(0, 3);
  }
}
