"""A ROS 2 node that serves compute_path_to_pose in place of Nav2's planner server."""

import json

import rclpy
from nav2_msgs.action import ComputePathToPose
from nav_msgs.msg import OccupancyGrid
from rclpy.action import ActionServer
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile
from rclpy.time import Time
from rosidl_runtime_py import message_to_ordereddict, set_message_fields
from tf2_ros import Buffer, TransformException, TransformListener

from bridge import Bridge, PlanningError


class NarrowsPlanner(Node):
    def __init__(self):
        super().__init__("narrows_planner")
        url = self.declare_parameter("url", "http://localhost:8080").value
        with open(self.declare_parameter("options", "options.json").value) as options:
            self.bridge = Bridge(url, json.load(options), self.get_logger().warning)
        self.base_frame = self.declare_parameter("base_frame", "base_link").value
        self.transforms = Buffer()
        self.listener = TransformListener(self.transforms, self)
        latched = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        self.create_subscription(OccupancyGrid, "map", self.on_map, latched)
        self.server = ActionServer(self, ComputePathToPose, "compute_path_to_pose", self.on_goal)

    def on_map(self, grid):
        try:
            self.bridge.set_map(grid.header.frame_id, message_to_ordereddict(grid.info), grid.data)
        except PlanningError as error:
            self.get_logger().error(str(error))

    def robot_pose(self):
        try:
            found = self.transforms.lookup_transform(self.bridge.frame, self.base_frame, Time())
        except TransformException as error:
            raise PlanningError("TF_ERROR", str(error)) from None
        place = message_to_ordereddict(found.transform)
        pose = {"position": place["translation"], "orientation": place["rotation"]}
        return {"header": {"frame_id": self.bridge.frame}, "pose": pose}

    def on_goal(self, handle):
        result = ComputePathToPose.Result()
        try:
            goal = message_to_ordereddict(handle.request)
            set_message_fields(result, self.bridge.compute_path(goal, self.robot_pose))
            handle.succeed()
        except PlanningError as error:
            self.get_logger().warning(str(error))
            # Older releases of Nav2 lack these fields.
            if hasattr(result, "error_code"):
                result.error_code = getattr(result, error.constant)
            if hasattr(result, "error_msg"):
                result.error_msg = str(error)
            handle.abort()
        return result


if __name__ == "__main__":
    rclpy.init()
    rclpy.spin(NarrowsPlanner())
