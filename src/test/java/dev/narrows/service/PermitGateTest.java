package dev.narrows.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.service.PermitGate.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One permit, which the test holds at first, and three places. */
class PermitGateTest {
  private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

  private final PermitGate gate = new PermitGate(1, 3);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<Outcome>> waits = new ArrayList<>();
  private final List<String> served = new CopyOnWriteArrayList<>();

  @BeforeEach
  void takeThePermit() {
    assertThat(gate.tryEnter()).isTrue();
  }

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  @Test
  void aShortBurstLeavesTheQueueInOrder() {
    queue("a", "b", "c");
    refuse(3);
    assertThat(serveAll()).containsExactly("a", "b", "c");
  }

  @Test
  void underOverloadTheNewestGoFirstAndTheOldestIsRefused() {
    queue("a", "b", "c");
    refuse(3);
    arrive("d", false);
    assertThat(Rig.result(waits.get(0))).isEqualTo(Outcome.REFUSED);
    assertThat(serveAll()).containsExactly("d", "c", "b");

    takeThePermit();
    queue("e", "f", "g");
    refuse(1);
    assertThat(serveAll()).as("once it has run empty").containsExactly("e", "f", "g");
  }

  @Test
  void requestsThatExpireInTheQueueAreAnOverloadToo() {
    queue("a", "b");
    for (int i = 0; i < 4; i++) {
      assertThat(gate.enter(0, false)).isEqualTo(Outcome.EXPIRED);
    }
    queue("c");
    assertThat(serveAll()).containsExactly("c", "b", "a");
  }

  @Test
  void workThatHasBegunKeepsItsTurn() {
    arrive("job", true);
    Rig.until(gate::hasWaiters);
    queue("a", "b", "c");
    refuse(3);
    arrive("d", false);
    assertThat(Rig.result(waits.get(1))).isEqualTo(Outcome.REFUSED);
    assertThat(serveAll()).containsExactly("job", "d", "c", "b");
  }

  @Test
  void aCrowdNeverSharesOrLosesThePermit() {
    gate.leave();
    AtomicInteger inside = new AtomicInteger();
    for (int seed = 0; seed < 8; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      waits.add(
          threads.submit(
              () -> {
                for (int i = 0; i < 300; i++) {
                  long patience = random.nextBoolean() ? MINUTE : random.nextLong(50_000);
                  Outcome outcome = gate.enter(patience, random.nextInt(4) == 0);
                  assertThat(outcome == Outcome.EXPIRED && patience == MINUTE).isFalse();
                  if (outcome == Outcome.ENTERED) {
                    assertThat(inside.incrementAndGet()).isOne();
                    inside.decrementAndGet();
                    gate.leave();
                  }
                }
                return Outcome.ENTERED;
              }));
    }
    waits.forEach(Rig::result);
    assertThat(gate.freePermits()).isOne();
    assertThat(gate.queued()).isZero();
  }

  private void queue(String... names) {
    for (String name : names) {
      int before = gate.queued();
      arrive(name, false);
      Rig.until(() -> gate.queued() == before + 1);
    }
  }

  private void arrive(String name, boolean resuming) {
    waits.add(
        threads.submit(
            () -> {
              Outcome outcome = gate.enter(MINUTE, resuming);
              if (outcome == Outcome.ENTERED) {
                served.add(name);
                gate.leave();
              }
              return outcome;
            }));
  }

  private void refuse(int count) {
    for (int i = 0; i < count; i++) {
      assertThat(gate.enter(MINUTE, false)).isEqualTo(Outcome.REFUSED);
    }
  }

  private List<String> serveAll() {
    served.clear();
    gate.leave();
    waits.forEach(Rig::result);
    return served;
  }
}
