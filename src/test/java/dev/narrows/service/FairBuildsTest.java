package dev.narrows.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Budget;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import dev.narrows.service.Rig.Blob;
import dev.narrows.service.Rig.Making;
import dev.narrows.testing.TestMaps;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A slow build here ends only when the gate opens or it is cancelled, so no test needs a clock. */
class FairBuildsTest {
  @AutoClose private final Rig patient = new Rig(2, 16);
  @AutoClose private final Rig impatient = new Rig(2, 16, Duration.ZERO);
  private final CountDownLatch gate = new CountDownLatch(1);
  private final Making quick = new Making(site -> new Blob(1));

  /** The budget of each slow build that has begun. */
  private final List<Budget> begun = new CopyOnWriteArrayList<>();

  /** Returns early when it is cancelled, as a search with a best result so far would. */
  private Making slow() {
    return new Making(
        site -> {
          begun.add(site.budget());
          Rig.until(() -> gate.getCount() == 0 || site.budget().isSpent());
          return new Blob(2);
        });
  }

  private static Site site(Rig rig, int map, Duration allowed) {
    return new Site(TestMaps.of(".".repeat(map)), false, rig.host, Budget.of(allowed));
  }

  private static void giveUp(Rig rig, int map, Making recipe) {
    Rig.assertFails(FailureCode.TIMEOUT, () -> site(rig, map, Duration.ZERO).artifact(recipe));
  }

  private static Blob get(Rig rig, int map, Making recipe) {
    return site(rig, map, Duration.ofSeconds(30)).artifact(recipe);
  }

  /** Has the queue look for unwanted builds now, rather than on its timer. */
  private void cancelUnwanted() {
    impatient.host.forget("no such map");
  }

  private void assertFinishesUnattended(Making recipe) {
    cancelUnwanted();
    gate.countDown();
    Rig.until(() -> impatient.gauge("narrows.builds.pending") == 0);
    assertThat(impatient.host.ready(site(impatient, 1, Duration.ZERO), recipe)).isNotNull();
  }

  @Test
  void aNewMapDoesNotWaitForAnotherMapsBuildsEvenIfTheyFillTheQueue() {
    for (int i = 0; i < 2 + new PoolSettings(2, 16).capacity(); i++) {
      giveUp(patient, 1, slow());
    }
    Rig.assertFails(FailureCode.OVERLOADED, () -> get(patient, 1, slow()));

    assertThat(get(patient, 2, quick)).isEqualTo(new Blob(1));
    Rig.until(() -> begun.size() == 2);
    assertThat(begun).noneMatch(Budget::isSpent);
  }

  @Test
  void whenEveryThreadIsTakenTheBuildLeftLongestMakesWay() {
    for (int map = 1; map <= 4; map++) {
      int count = map;
      giveUp(patient, map, slow());
      Rig.until(() -> begun.size() == count);
    }

    assertThat(get(patient, 5, quick)).isEqualTo(new Blob(1));
    assertThat(begun).map(Budget::isSpent).containsExactly(true, false, false, false);
  }

  @Test
  void aRetryJoinsTheBuildThatIsUnderWay() {
    Making slow = slow();
    for (int i = 0; i < 5; i++) {
      giveUp(patient, 1, slow);
    }
    gate.countDown();

    assertThat(get(patient, 1, slow)).isEqualTo(new Blob(2));
    assertThat(begun).hasSize(1);
  }

  @Test
  void anAbandonedBuildStopsWithWhatItNeedsAndLeavesNothingInTheCache() {
    Making inner = slow();
    Future<Blob> waiting =
        impatient.meanwhile(site -> site.artifact(new Making(b -> b.artifact(inner))));
    Rig.until(() -> begun.size() == 1);
    cancelUnwanted();
    assertThat(begun).noneMatch(Budget::isSpent);

    waiting.cancel(true);

    Rig.until(
        () -> {
          var timer = impatient.meters.find("narrows.builds").tag("outcome", "cancelled").timer();
          return timer != null && timer.count() == 2;
        });
    assertThat(impatient.cache.bytes()).isZero();
  }

  @Test
  void aBuildThatOneRequestLeavesGoesOnForAnotherBuildThatNeedsIt() {
    Making inner = slow();
    Future<Blob> waiting =
        impatient.meanwhile(site -> site.artifact(new Making(b -> b.artifact(inner))));
    Rig.until(() -> begun.size() == 1);
    Site hasty = new Site(Rig.MAP, false, impatient.host, Budget.of(Duration.ZERO));
    Rig.assertFails(FailureCode.TIMEOUT, () -> hasty.artifact(inner));
    cancelUnwanted();
    gate.countDown();

    assertThat(Rig.result(waiting)).isEqualTo(new Blob(2));
  }

  @Test
  void aBuildThatIsAskedForAgainAfterItWasCancelledFinishes() {
    Making slow = slow();
    giveUp(impatient, 1, slow);
    Rig.until(() -> impatient.gauge("narrows.builds.pending") == 0);
    giveUp(impatient, 1, slow);

    assertFinishesUnattended(slow);
  }

  @Test
  void aPreparedBuildFinishes() {
    Making slow = slow();
    Site preparing = site(impatient, 1, Duration.ZERO);
    preparing.budget().keepBuilds();
    Rig.assertFails(FailureCode.TIMEOUT, () -> preparing.artifact(slow));

    assertFinishesUnattended(slow);
  }

  @Test
  void aBackgroundBuildFinishes() {
    Making slow = slow();
    impatient.host.start(site(impatient, 1, Duration.ZERO), slow);

    assertFinishesUnattended(slow);
  }
}
