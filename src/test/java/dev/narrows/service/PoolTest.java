package dev.narrows.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PoolTest {
  @AutoClose private final Rig rig = new Rig(1, 1);
  private final CountDownLatch gate = new CountDownLatch(1);

  private Future<Boolean> occupy() {
    Future<Boolean> holder = rig.meanwhile(site -> Rig.pass(gate));
    Rig.until(() -> rig.pool.active() == 1);
    return holder;
  }

  @Test
  void aFullQueueRefusesAndRecovers() {
    Future<Boolean> holder = occupy();
    Future<Boolean> queued = rig.meanwhile(site -> true);
    Rig.until(() -> rig.gauge("narrows.queue.depth") == 1);
    Rig.assertFails(FailureCode.OVERLOADED, () -> rig.request(site -> true));
    gate.countDown();
    assertThat(Rig.result(holder) && Rig.result(queued) && rig.<Boolean>request(site -> true))
        .isTrue();
    assertThat(rig.meters.get("narrows.queue.rejections").counter().count()).isEqualTo(1);
  }

  @Test
  void theDeadlineRunsInTheQueue() {
    occupy();
    AtomicBoolean ran = new AtomicBoolean();
    Rig.assertFails(
        FailureCode.TIMEOUT, () -> rig.request(Duration.ofMillis(20), site -> ran.getAndSet(true)));
    assertThat(ran).isFalse();
    assertThat(rig.gauge("narrows.queue.depth")).isZero();
  }

  @Test
  void aLargeJobLetsASinglePlanPass() {
    AtomicBoolean singleDone = new AtomicBoolean();
    Future<Boolean> job =
        rig.meanwhile(
            site -> {
              Rig.assertFails(
                  FailureCode.STUCK,
                  () ->
                      site.host()
                          .forEach(
                              Integer.MAX_VALUE - 8,
                              step -> {
                                site.budget().check();
                                if (singleDone.get()) {
                                  throw new Failure(FailureCode.STUCK, "The test is over.");
                                }
                              }));
              return true;
            });
    Rig.until(() -> rig.pool.active() == 1);
    rig.request(site -> singleDone.getAndSet(true));
    assertThat(Rig.result(job)).isTrue();
    assertThat(rig.pool.active()).isZero();
  }

  @Test
  void workOutsideALoopCanTakeTurns() {
    AtomicBoolean singleDone = new AtomicBoolean();
    Future<Boolean> job =
        rig.meanwhile(
            site -> {
              while (!singleDone.get()) {
                site.budget().check();
                site.host().takeTurns();
              }
              return true;
            });
    Rig.until(() -> rig.pool.active() == 1);
    rig.request(site -> singleDone.getAndSet(true));
    assertThat(Rig.result(job)).isTrue();
  }

  @Test
  void nestedLoopsRunEachStepOnce() {
    try (Rig wide = new Rig(4, 0)) {
      AtomicIntegerArray visits = new AtomicIntegerArray(10_000);
      wide.request(
          site -> {
            site.host()
                .forEach(
                    100, i -> site.host().forEach(100, j -> visits.incrementAndGet(100 * i + j)));
            return true;
          });
      for (int i = 0; i < visits.length(); i++) {
        assertThat(visits.get(i)).isEqualTo(1);
      }
    }
  }

  @Test
  void aLoopUsesAnIdleCore() {
    Assumptions.assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    try (Rig wide = new Rig(2, 0)) {
      CountDownLatch both = new CountDownLatch(2);
      wide.request(
          site -> {
            site.host()
                .forEach(
                    2,
                    i -> {
                      both.countDown();
                      assertThat(Rig.pass(both)).isTrue();
                    });
            return true;
          });
    }
  }
}
