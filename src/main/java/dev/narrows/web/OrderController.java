package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.order.Order;
import dev.narrows.fleet.order.OrderCheck;
import dev.narrows.fleet.order.OrderHeader;
import dev.narrows.fleet.order.OrderStyle;
import dev.narrows.fleet.order.OrderWriter;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.service.Heap;
import dev.narrows.service.Limits;
import dev.narrows.web.body.OrderBody;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class OrderController {
  /** The heap that a node and its edge take until the reply is written, beside their four ids. */
  private static final int POINT_BYTES = 400;

  private final MapJobs mapJobs;
  private final Heap heap;
  private final Limits limits;

  OrderController(MapJobs mapJobs, Heap heap, Limits limits) {
    this.mapJobs = mapJobs;
    this.heap = heap;
    this.limits = limits;
  }

  @Operation(
      summary = "Turn a path into a VDA 5050 order",
      description =
          "The reply is the message to publish on the vehicle's order topic. With a map, a path"
              + " that collides is refused.")
  @Example(
      """
      {"version": "2.1", "manufacturer": "acme", "serialNumber": "agv-7", "orderId": "job-42",
       "mapId": "example-warehouse", "robot": {"radius": 0.25}, "releasedNodes": 2,
       "path": [{"x": 2, "y": 7}, {"x": 6, "y": 7}, {"x": 6, "y": 4, "theta": 0}]}
      """)
  @PostMapping(path = "/v1/orders", produces = MediaType.APPLICATION_JSON_VALUE)
  Order writeOrder(@RequestBody OrderBody body) {
    Route path = body.toRoute(limits);
    OrderHeader header = body.toHeader();
    PlanRequest request = body.describe(limits).build();
    Robot robot = request.robot();
    OrderStyle style = body.toStyle(robot);
    int base = body.toBase();
    double clearance = body.toClearance();
    heap.tally("the order")
        .accept((POINT_BYTES + 8L * header.orderId().length()) * path.waypoints().size());
    OrderCheck.requireSteerable(robot, path);
    Instant now = Instant.now();
    if (body.hasMap()) {
      Order draft = new OrderWriter(header, style).write(robot, path, base, now);
      clearance =
          Math.min(
              clearance,
              mapJobs.run(
                  body,
                  request,
                  MapJobs.PLAN_TIMEOUT,
                  problem -> OrderCheck.requireSafe(problem, path, draft)));
    } else if (!request.obstacles().isEmpty()) {
      throw Failure.invalid(
          "obstacles", "obstacles are checked along with a map, so give mapId or map too.");
    }
    return new OrderWriter(header, style.within(clearance - robot.radius()))
        .write(robot, path, base, now);
  }
}
