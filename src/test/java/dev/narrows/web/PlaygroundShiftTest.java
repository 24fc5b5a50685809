package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs a live shift in the playground, and judges the positions that its robots report. */
class PlaygroundShiftTest extends PlaygroundPage {
  private static final double RADIUS = 0.25;
  private static final double ROUNDING = 1e-3;

  /** Where the middle aisle of the warehouse meets the open floor, which many errands pass. */
  private static final Point2D CROSSING = new Point2D.Double(15.3, 6.5);

  PlaygroundShiftTest(Api api) {
    super(api);
  }

  @Test
  void aHundredRobotsRunErrandsRoundAHaltedOneAndAPallet() {
    browser.open(
        link(
            "{'site': {'mapId': 'example-warehouse'}, 'mode': 'shift',"
                + " 'options': {'timeoutMs': 60000}}"));
    browser.eventually(() -> assertThat(figure("#shift-moving")).isPositive());
    assertThat(browser.count("path.shift-robot")).isEqualTo(100);

    browser.click("#shift-run");
    Point2D chosen = positions(copiedRequest()).get(0);
    click(chosen.getX(), chosen.getY());
    assertThat(figure("#shift-halted")).isEqualTo(1);
    browser.click("#tool-pallet");
    click(CROSSING.getX(), CROSSING.getY());
    browser.find("path.obstacle");
    browser.run(
        "window.calls = []; const real = fetch;"
            + " window.fetch = (url, init) => { calls.push(init.body); return real(url, init); }");
    browser.click("#shift-pace [value='16']");
    browser.click("#shift-run");

    List<JsonNode> calls = new ArrayList<>();
    browser.eventually(
        () -> {
          for (Object body : (List<?>) browser.run("return calls.splice(0)")) {
            calls.add(JsonMapper.shared().readTree((String) body));
          }
          assertThat(figure("#errands-done")).isGreaterThanOrEqualTo(10);
          assertThat(calls.stream().skip(10)).anyMatch(call -> gapToPallet(call) < 3 * RADIUS);
        });
    browser.click("#shift-run");
    assertThat(figure("#errand-rate")).isPositive();
    for (JsonNode call : calls) {
      assertThat(positions(call).get(0)).isEqualTo(chosen);
      assertThat(gapToPallet(call)).isGreaterThan(RADIUS - ROUNDING);
      assertThat(leastGap(positions(call))).isGreaterThan(2 * RADIUS - ROUNDING);
    }

    click(chosen.getX(), chosen.getY());
    assertThat(figure("#shift-halted")).isZero();
    assertThat(api.post("/v1/traffic", copiedRequest().toString()).ok().get("robots")).hasSize(100);
  }

  private static int figure(String selector) {
    // The figures are replaced after each call, so they are found and read in one step.
    return Integer.parseInt(
        (String) browser.run("return document.querySelector(arguments[0]).textContent", selector));
  }

  private static Point2D point(JsonNode point) {
    return new Point2D.Double(point.get("x").asDouble(), point.get("y").asDouble());
  }

  private static List<Point2D> positions(JsonNode call) {
    return call.findValues("position").stream().map(PlaygroundShiftTest::point).toList();
  }

  /** The least distance from a robot's centre to the pallet. */
  private static double gapToPallet(JsonNode call) {
    Point2D low = point(call.at("/obstacles/0/points/0"));
    Point2D high = point(call.at("/obstacles/0/points/2"));
    return positions(call).stream()
        .mapToDouble(
            at ->
                at.distance(
                    Math.max(low.getX(), Math.min(high.getX(), at.getX())),
                    Math.max(low.getY(), Math.min(high.getY(), at.getY()))))
        .min()
        .orElseThrow();
  }

  private static double leastGap(List<Point2D> centres) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.size(); i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, centres.get(i).distance(centres.get(j)));
      }
    }
    return least;
  }
}
