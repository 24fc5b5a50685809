package dev.narrows.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Engine;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Site;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Planners stop when their time is up. The clock here stands still until a chosen reading within
 * the planner's own search, so neither the machine's speed nor the engine's checks decide a test.
 */
class PlannerBudgetTest {
  private static final Duration ALLOWED = Duration.ofSeconds(1);
  private static final OccupancyGrid MAP =
      TestMaps.of(PlannerContractTest.ROOMS, 5, 0.1, TestMaps.ORIGIN);

  /** {@code shortest} reads the clock once in 64 corners, so it gets 2,000 posts and a wall. */
  private static final OccupancyGrid POSTS =
      TestMaps.of(
          (".".repeat(101) + "\n").repeat(3)
              + (".".repeat(50) + "#" + ".".repeat(50) + "\n" + "#.".repeat(50) + "#\n").repeat(40),
          1,
          1,
          TestMaps.ORIGIN);

  private static final PlanRequest ROUND_THE_WALL =
      PlanRequest.between(Pose.at(45.5, 1.5), Pose.at(55.5, 1.5)).radius(0.2).build();
  private static final PlanRequest REQUEST =
      PlanRequest.between(Pose.at(1.23, 3.07), Pose.at(6.31, 1.42)).radius(0.2).build();
  private static final TestHost HOST = new TestHost();

  /** One plan, whose time runs out when the planner has read the clock so many times. */
  private static final class Run implements InvocationHandler {
    private final Planner planner;
    private final long readingsAllowed;
    private boolean searching;
    private long readings;
    private boolean gaveUp;

    Run(Planner planner, long readingsAllowed) {
      this.planner = planner;
      this.readingsAllowed = readingsAllowed;
    }

    Run plan() {
      Planner watched =
          (Planner)
              Proxy.newProxyInstance(
                  Planner.class.getClassLoader(), new Class<?>[] {Planner.class}, this);
      try {
        boolean shortest = planner.name().equals("shortest");
        Site site = new Site(shortest ? POSTS : MAP, false, HOST, Budget.of(ALLOWED, this::clock));
        Engine.plan(site, watched, shortest ? ROUND_THE_WALL : REQUEST);
      } catch (Failure failure) {
        assertThat(failure.code()).isEqualTo(FailureCode.TIMEOUT);
      }
      return this;
    }

    private long clock() {
      readings += searching ? 1 : 0;
      return readings > readingsAllowed ? ALLOWED.toNanos() : 0;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      searching = method.getName().equals("plan");
      try {
        Object result = method.invoke(planner, arguments);
        gaveUp |= searching && ((Query) arguments[0]).report().timedOut();
        return result;
      } catch (InvocationTargetException e) {
        gaveUp |= searching;
        throw e.getCause();
      } finally {
        searching = false;
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.narrows.planner.PlannerContractTest#planners")
  void stopsWhenItsTimeIsUp(Planner planner) {
    Run whole = new Run(planner, Long.MAX_VALUE).plan();
    assertThat(whole.gaveUp).isFalse();
    assertThat(whole.readings).as("readings of the clock").isPositive();

    for (long allowed : new long[] {0, whole.readings / 2}) {
      Run cut = new Run(planner, allowed).plan();
      assertThat(cut.gaveUp)
          .as("gave up after %d of %d readings", allowed, whole.readings)
          .isTrue();
      // Steps that only polish a path each look once more, and are skipped.
      assertThat(cut.readings).as("readings until it stopped").isLessThan(allowed + 20);
    }
  }
}
