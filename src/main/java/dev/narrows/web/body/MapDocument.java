package dev.narrows.web.body;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/** Describes a map in JSON for the OpenAPI document. The map readers parse and check it. */
@Schema(
    description =
        "A map as JSON, in one of four forms: rows; image with yaml or resolution; info with data"
            + " (a nav_msgs/OccupancyGrid) or metadata with data (a nav2_msgs/Costmap), bare or inside msg or map; or size with obstacles. Beside data may stand free_thresh, occupied_thresh, or costmap: true.",
    additionalProperties = Schema.AdditionalPropertiesValue.TRUE)
public record MapDocument(
    @Schema(description = "Top row first: . free, # occupied, ? unknown.") List<String> rows,
    @Schema(description = "Metres a cell.") Double resolution,
    PoseBody origin,
    @Schema(description = "An image file in base64.") String image,
    @Schema(description = "The text of a ROS map yaml file.") String yaml,
    @Schema(description = "The MapMetaData of an OccupancyGrid.") Map<String, Object> info,
    @Schema(
            description =
                "The cells of an OccupancyGrid, bottom row first: -1 unknown, or 0 to 100.")
        List<Integer> data,
    @Schema(description = "A whole OccupancyGrid, as rosbridge sends it.") Map<String, Object> msg,
    PointBody size,
    @Schema(description = "With size: the shapes that block cells.") List<ShapeBody> obstacles) {}
