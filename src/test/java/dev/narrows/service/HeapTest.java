package dev.narrows.service;

import static dev.narrows.service.Rig.MB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class HeapTest {
  @AutoClose private final Rig rig = new Rig(2, 0);

  private static boolean reserve(Site site, long megabytes, String purpose) {
    site.host().requireMemory(megabytes * MB, purpose);
    return true;
  }

  @Test
  void whatCanNeverFitIsOverTheLimit() {
    Rig.assertFails(FailureCode.LIMIT_EXCEEDED, () -> rig.request(site -> reserve(site, 101, "a")));
    Rig.assertFails(
        FailureCode.LIMIT_EXCEEDED,
        () -> rig.request(site -> reserve(site, 60, "a") && reserve(site, 60, "b")));
    assertThat(rig.<Boolean>request(site -> reserve(site, 99, "a"))).isTrue();
  }

  @Test
  void askingAgainForOnePurposeDoesNotAddUp() {
    assertThat(
            rig.<Boolean>request(
                site -> reserve(site, 60, "a") && reserve(site, 70, "a") && reserve(site, 60, "a")))
        .isTrue();
  }

  @Test
  void twoRequestsAreNotPromisedTheSameBytes() {
    CountDownLatch gate = new CountDownLatch(1);
    Future<Boolean> first = rig.meanwhile(site -> reserve(site, 60, "a") && Rig.pass(gate));
    Rig.until(() -> !rig.heap.isRoomy());
    Rig.assertFails(
        FailureCode.OVERLOADED,
        () -> rig.request(Duration.ofMillis(20), site -> reserve(site, 60, "a")));
    gate.countDown();
    assertThat(Rig.result(first) && rig.<Boolean>request(site -> reserve(site, 60, "a"))).isTrue();
  }

  @Test
  void collectsGarbageOutsideTheLedgersLockAndTakesBackWhatItCannotFree() {
    long tooMuch = Runtime.getRuntime().maxMemory();
    List<Boolean> heldTheLock = new ArrayList<>();
    Heap[] heap = new Heap[1];
    heap[0] = new Heap(rig.cache, tooMuch, () -> heldTheLock.add(Thread.holdsLock(heap[0])));

    Rig.assertFails(FailureCode.LIMIT_EXCEEDED, () -> heap[0].require(tooMuch, "a"));

    assertThat(heldTheLock).containsExactly(false);
    assertThat(heap[0].isRoomy()).isTrue();
  }

  @Test
  void theCacheGivesWay() {
    rig.request(site -> site.artifact(new Rig.Making(build -> new Rig.Blob(8 * MB))));
    rig.request(site -> reserve(site, 90, "a"));
    assertThat(rig.cache.bytes()).isGreaterThan(8 * MB);
    rig.request(site -> reserve(site, 95, "a"));
    assertThat(rig.cache.bytes()).isZero();
  }
}
