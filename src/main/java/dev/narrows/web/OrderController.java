package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.order.LayoutOrder;
import dev.narrows.fleet.order.Order;
import dev.narrows.fleet.order.OrderCheck;
import dev.narrows.fleet.order.OrderHeader;
import dev.narrows.fleet.order.OrderJob;
import dev.narrows.fleet.order.OrderStyle;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.service.Heap;
import dev.narrows.service.Limits;
import dev.narrows.web.body.OrderBody;
import dev.narrows.web.http.RequestWarnings;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import java.util.function.LongConsumer;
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
  private final LayoutJobs layoutJobs;
  private final Heap heap;
  private final Limits limits;

  OrderController(MapJobs mapJobs, LayoutJobs layoutJobs, Heap heap, Limits limits) {
    this.layoutJobs = layoutJobs;
    this.mapJobs = mapJobs;
    this.heap = heap;
    this.limits = limits;
  }

  @Operation(
      summary = "Turn a path into a VDA 5050 order",
      description =
          "The reply is the message to publish on the vehicle's order topic. With a map or a layout, the order"
              + " is safe as the vehicle drives it, or is refused. The codes of any warnings are in the header "
              + PlanController.WARNINGS_HEADER
              + ".")
  @Example(
      """
      {"version": "2.1", "manufacturer": "acme", "serialNumber": "agv-7", "orderId": "job-42",
       "mapId": "example-warehouse", "robot": {"radius": 0.25}, "releasedNodes": 2,
       "path": [{"x": 2, "y": 7}, {"x": 6, "y": 7}, {"x": 6, "y": 4, "theta": 0}]}
      """)
  @Example(
      name = "layout",
      value =
          """
      {"manufacturer": "acme", "serialNumber": "agv-7", "orderId": "job-43",
       "layoutId": "example-site", "robot": {"radius": 0.25},
       "path": [{"x": 2, "y": 7, "floor": "L1"}, {"x": 15.3, "y": 7, "floor": "L1"},
                {"x": 15.3, "y": 13, "floor": "L1"}, {"x": 22, "y": 13, "floor": "L1"}]}
      """)
  @PostMapping(path = "/v1/orders", produces = MediaType.APPLICATION_JSON_VALUE)
  Order writeOrder(@RequestBody OrderBody body, HttpServletResponse response) {
    RequestWarnings.requireNone();
    Route path = body.toRoute(limits);
    OrderHeader header = body.toHeader();
    PlanRequest request = body.describe(limits).build();
    Robot robot = request.robot();
    OrderStyle style = body.toStyle(robot).within(body.toClearance() - robot.radius());
    OrderJob job = new OrderJob(header, style, robot, path, body.toBase(), body.toContinued());
    long nodeBytes = POINT_BYTES + 8L * header.orderId().length();
    LongConsumer tally = heap.tally("the order");
    tally.accept(nodeBytes * path.waypoints().size());
    Order order =
        body.layoutId == null
            ? onMap(body, request, job)
            : layoutJobs.run(
                body,
                request,
                MapJobs.PLAN_TIMEOUT,
                (stages, warnings) ->
                    LayoutOrder.write(
                        job,
                        stages.premises(),
                        body.toLabels(stages.premises().index()),
                        body.vehicleMapId,
                        Instant.now()));
    tally.accept(nodeBytes * Math.max(0, order.nodes().size() - path.waypoints().size()));
    body.warnings()
        .forEach(warning -> response.addHeader(PlanController.WARNINGS_HEADER, warning.code()));
    return order;
  }

  private Order onMap(OrderBody body, PlanRequest request, OrderJob job) {
    body.requireBareMap();
    OrderCheck.requireSteerable(job.robot(), job.path());
    if (!body.hasMap() && !request.obstacles().isEmpty()) {
      throw Failure.invalid(
          "obstacles", "obstacles are checked along with a map, so give mapId or map too.");
    }
    return body.hasMap()
        ? mapJobs.run(
            body, request, MapJobs.PLAN_TIMEOUT, problem -> job.write(problem, Instant.now()))
        : job.write(Instant.now());
  }
}
