"""Runs the bridge against a live service on real ROS 2 messages, without a ROS installation.

Usage: python check.py URL NAV2_MSGS_FOLDER

The standard definitions and the CDR codec come from the rosbags package, and Nav2's definitions
from its own files. Every message passes through CDR, so a missing or extra field fails.
"""

import dataclasses
import json
import math
import sys
from pathlib import Path

import numpy
from rosbags.interfaces import Nodetype
from rosbags.typesys import Stores, get_types_from_msg, get_typestore

from bridge import ERRORS, Bridge, PlanningError

url, nav2_msgs = sys.argv[1], Path(sys.argv[2])
store = get_typestore(Stores.ROS2_JAZZY)
GOAL, RESULT = "nav2_msgs/msg/Goal", "nav2_msgs/msg/Result"
for name, text in zip([GOAL, RESULT], (nav2_msgs / "action/ComputePathToPose.action").read_text().split("---")):
    store.register(get_types_from_msg(text, name))


def build(kind, fields):
    """The message of this type with exactly these fields."""
    def convert(shape, value):
        if shape[0] == Nodetype.NAME:
            return build(shape[1], value)
        return [convert(shape[1][0], item) for item in value] if isinstance(value, list) else value

    shapes = dict(store.fielddefs[kind][1])
    return store.types[kind](**{key: convert(shapes[key], value) for key, value in fields.items()})


def over_the_wire(kind, fields):
    message = store.deserialize_cdr(store.serialize_cdr(build(kind, fields), kind), kind)
    names = lambda pairs: {key: value for key, value in pairs if not key.isupper() and key != "__msgtype__"}
    return dataclasses.asdict(message, dict_factory=names)


def with_defaults(kind, fields, defaults):
    """Adds those of the defaults that this release of Nav2 has."""
    return {**{key: defaults[key] for key, _ in store.fielddefs[kind][1] if key in defaults}, **fields}


def stamped(x, y, yaw=0.0, frame="map"):
    turn = {"x": 0.0, "y": 0.0, "z": math.sin(yaw / 2), "w": math.cos(yaw / 2)}
    return {"header": {"stamp": {"sec": 0, "nanosec": 0}, "frame_id": frame},
            "pose": {"position": {"x": x, "y": y, "z": 0.0}, "orientation": turn}}


def compute(goal):
    fields = with_defaults(GOAL, {"goal": goal, "start": stamped(1, 1), "use_start": True}, {"planner_id": "", "viapoints": []})
    result = bridge.compute_path(over_the_wire(GOAL, fields), None)
    return over_the_wire(RESULT, with_defaults(RESULT, result, {"error_code": 0, "error_msg": ""}))


# A room of 6 x 4 m. A wall at x = 3 has a door from y = 2.5 to 3.5, and the top right corner is unknown.
cells = numpy.zeros((80, 120), numpy.int8)
cells[:50, 59:61] = cells[70:, 59:61] = 100
cells[70:, 110:] = -1
origin = stamped(0.0, 0.0)
info = {"map_load_time": origin["header"]["stamp"], "resolution": 0.05, "width": 120, "height": 80, "origin": origin["pose"]}
grid = over_the_wire("nav_msgs/msg/OccupancyGrid", {"header": origin["header"], "info": info, "data": cells.ravel()})
bridge = Bridge(url, json.loads(Path(__file__).with_name("options.json").read_text()), print)
bridge.set_map(grid["header"]["frame_id"], grid["info"], grid["data"])

poses = [each["pose"] for each in compute(stamped(5, 1, -math.pi / 2))["path"]["poses"]]
points = [(pose["position"]["x"], pose["position"]["y"]) for pose in poses]
assert math.dist(points[0], (1, 1)) < 1e-6 and math.dist(points[-1], (5, 1)) < 1e-6
assert math.isclose(poses[-1]["orientation"]["z"], -math.sqrt(0.5), abs_tol=1e-6)
crossings = [y0 + (y1 - y0) * (3 - x0) / (x1 - x0) for (x0, y0), (x1, y1) in zip(points, points[1:]) if x0 < 3 <= x1]
assert crossings and all(2.7 <= y <= 3.3 for y in crossings), "The path must take the door."

for goal, constant in [(stamped(3, 1), "GOAL_OCCUPIED"), (stamped(9, 1), "GOAL_OUTSIDE_MAP"), (stamped(5, 1, frame="odom"), "TF_ERROR")]:
    try:
        compute(goal)
        raise AssertionError(f"Expected {constant}.")
    except PlanningError as error:
        assert error.constant == constant, error
assert all(hasattr(store.types[RESULT], constant) for constant in ERRORS.values())
print(f"A path of {len(poses)} poses through the door, and three refusals with Nav2's codes.")
