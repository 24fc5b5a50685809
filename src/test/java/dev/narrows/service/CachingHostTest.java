package dev.narrows.service;

import static dev.narrows.service.Rig.MB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.service.Rig.Blob;
import dev.narrows.service.Rig.Making;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CachingHostTest {
  @AutoClose private final Rig rig = new Rig(1, 16);
  private final AtomicInteger builds = new AtomicInteger();
  private final CountDownLatch gate = new CountDownLatch(1);

  private Making quick(long bytes) {
    return new Making(
        site -> {
          builds.incrementAndGet();
          return new Blob(bytes);
        });
  }

  private Making gated() {
    return new Making(
        site -> {
          builds.incrementAndGet();
          Rig.pass(gate);
          return new Blob(MB);
        });
  }

  private Making endless() {
    return new Making(
        site -> {
          builds.incrementAndGet();
          Rig.until(site.budget()::isSpent);
          throw site.budget().timeout();
        });
  }

  private void start(Making recipe) {
    rig.request(
        site -> {
          site.host().start(site, recipe);
          return true;
        });
  }

  @Test
  void concurrentMissesBuildOnceAndHoldUpNoWarmRequest() {
    Making slow = gated();
    AtomicInteger entered = new AtomicInteger();
    List<Future<Blob>> waiting =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    rig.meanwhile(
                        site -> {
                          entered.incrementAndGet();
                          return site.artifact(slow);
                        }))
            .toList();
    Rig.until(() -> entered.get() == 8);
    assertThat(rig.<String>request(site -> "served")).isEqualTo("served");
    gate.countDown();
    waiting.forEach(future -> assertThat(Rig.result(future)).isSameAs(Rig.result(waiting.get(0))));
    assertThat(builds).hasValue(1);
  }

  @Test
  void aBuildOutlivesTheRequestThatTimedOut() {
    Making slow = gated();
    Rig.assertFails(
        FailureCode.TIMEOUT, () -> rig.request(Duration.ofMillis(20), site -> site.artifact(slow)));
    gate.countDown();
    Rig.until(() -> rig.request(site -> site.host().ready(site, slow)) != null);
    assertThat(builds).hasValue(1);
  }

  @Test
  void nestedRecipesInParallelLoopsDoNotDeadlock() {
    Making leaf = quick(1);
    Making middle = new Making(site -> site.artifact(leaf));
    List<Future<Blob>> waiting =
        IntStream.range(0, 12)
            .mapToObj(
                i -> {
                  Making own = quick(i);
                  Making top =
                      new Making(
                          site -> {
                            site.host()
                                .forEach(4, step -> site.artifact(step % 2 == 0 ? middle : own));
                            return new Blob(i);
                          });
                  return rig.meanwhile(site -> site.artifact(top));
                })
            .toList();
    assertThat(waiting.stream().map(future -> Rig.result(future).bytes())).hasSize(12).isSorted();
    assertThat(builds).hasValue(13);
  }

  @Test
  void aFailedBuildIsNotCached() {
    Making flaky =
        new Making(
            site -> {
              if (builds.incrementAndGet() == 1) {
                throw new Failure(FailureCode.LIMIT_EXCEEDED, "No room.");
              }
              return new Blob(7);
            });
    Rig.assertFails(FailureCode.LIMIT_EXCEEDED, () -> rig.request(site -> site.artifact(flaky)));
    assertThat(rig.<Blob>request(site -> site.artifact(flaky))).isEqualTo(new Blob(7));
  }

  @Test
  void anArtifactLargerThanTheCacheServesItsWholeRequestAndEvictsNothing() {
    Making small = quick(MB);
    Making huge = quick(50 * MB);
    rig.request(site -> site.artifact(small));
    rig.request(
        site -> {
          site.artifact(huge);
          System.gc();
          return site.artifact(huge);
        });
    assertThat(builds).hasValue(2);
    assertThat(rig.cache.bytes()).isBetween(MB, 2 * MB);
  }

  @Test
  void theCacheKeepsItsBudgetAndAlwaysAdmitsTheNewest() {
    for (int i = 0; i < 30; i++) {
      Making next = quick(i == 29 ? 8 * MB : 3 * MB);
      for (int use = 0; use < (i == 29 ? 1 : 20); use++) {
        rig.request(site -> site.artifact(next));
      }
      assertThat(rig.cache.bytes()).isLessThanOrEqualTo(10 * MB);
    }
    assertThat(builds).hasValue(30);
    assertThat(rig.cache.bytes()).isGreaterThan(8 * MB);
  }

  @Test
  void backgroundWorkIsBoundedAndWhatIsAwaitedJumpsItsQueue() {
    Making slow = gated();
    Making queued = quick(5);
    for (int i = 0; i < 100; i++) {
      start(slow);
    }
    Rig.until(() -> builds.get() == 1);
    start(queued);
    for (int i = 0; i < 100; i++) {
      start(quick(1));
    }
    assertThat(rig.gauge("narrows.builds.pending")).isEqualTo(9);
    assertThat(rig.<Blob>request(site -> site.artifact(queued))).isEqualTo(new Blob(5));
    gate.countDown();
    Rig.until(() -> rig.gauge("narrows.builds.pending") == 0);
    assertThat(builds).hasValue(9);
  }

  @Test
  void forgettingAMapDropsItsArtifactsAndStopsItsBackgroundWork() {
    Making built = quick(MB);
    rig.request(site -> site.artifact(built));
    start(endless());
    Rig.until(() -> builds.get() == 2);
    rig.host.forget(Rig.MAP.id());
    assertThat(rig.cache.bytes()).isZero();
    assertThat(rig.<Blob>request(site -> site.host().ready(site, built))).isNull();
    Rig.until(() -> rig.meters.find("narrows.builds").tag("outcome", "cancelled").timer() != null);
  }

  @Test
  void closingCancelsBuilds() {
    Making endless = endless();
    Future<Blob> waiting = rig.meanwhile(site -> site.artifact(endless));
    Rig.until(() -> builds.get() == 1);
    rig.host.close();
    assertThatThrownBy(waiting::get).hasRootCauseMessage("The work was cancelled.");
  }
}
