package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlanWarmUpTest {
  /** Spring Boot ignores a warm-up that fails, and a straight path would warm no search. */
  @Test
  void findsAPathThatBends() {
    new PlanWarmUp().preinitialize();
    assertThat(PlanWarmUp.plan().path()).hasSizeGreaterThan(2);
  }
}
