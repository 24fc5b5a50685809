"""Answers Nav2's ComputePathToPose from Narrows. Messages are dicts here, so this needs no ROS."""

import base64
import json
import time
import urllib.error
import urllib.request

# The constants of ComputePathToPose.Result, by the code of Narrows's refusal.
ERRORS = {
    "START_OUTSIDE_MAP": "START_OUTSIDE_MAP",
    "GOAL_OUTSIDE_MAP": "GOAL_OUTSIDE_MAP",
    "START_OCCUPIED": "START_OCCUPIED",
    "GOAL_OCCUPIED": "GOAL_OCCUPIED",
    "VIA_OUTSIDE_MAP": "GOAL_OUTSIDE_MAP",
    "VIA_OCCUPIED": "GOAL_OCCUPIED",
    "NO_VALID_PATH": "NO_VALID_PATH",
    "SEARCH_EXHAUSTED": "NO_VALID_PATH",
    "TIMEOUT": "TIMEOUT",
}


class PlanningError(Exception):
    """No path. `constant` names the action's error code."""

    def __init__(self, constant, detail):
        super().__init__(detail)
        self.constant = constant


class Bridge:
    def __init__(self, url, options, warn):
        """`options` go into every plan request, and `warn` is told the service's warnings."""
        self.url, self.options, self.warn = url, options, warn
        self.map_id = self.frame = None

    def set_map(self, frame, info, data):
        """Stores the parts of a nav_msgs/OccupancyGrid. `data` is an array of signed bytes."""
        self.map_id = None  # If this upload fails, the old map must not be used.
        stored = self._post("/v1/maps", {"info": info, "data": base64.b64encode(data).decode()})
        for warning in stored["warnings"]:
            self.warn(warning["message"])
        self.map_id, self.frame = stored["id"], frame

    def compute_path(self, goal, robot_pose):
        """The result's path and planning_time. `robot_pose()` gives a PoseStamped on the map."""
        if self.map_id is None:
            raise PlanningError("UNKNOWN", "No map has been stored yet.")
        began = time.monotonic_ns()
        start = goal["start"] if goal["use_start"] else robot_pose()
        via = goal.get("viapoints", [])
        for pose in [start, *via, goal["goal"]]:
            if pose["header"]["frame_id"] != self.frame:
                raise PlanningError("TF_ERROR", f"Give every pose in the frame '{self.frame}'.")
        request = {
            "mapId": self.map_id,
            "start": start["pose"],
            "via": [point["pose"] for point in via],
            "goal": goal["goal"]["pose"],
        }
        path = self._post("/v1/plans?format=ros", {**self.options, **request})
        for stamped in [path, *path["poses"]]:
            stamped["header"]["frame_id"] = self.frame
        sec, nanosec = divmod(time.monotonic_ns() - began, 10**9)
        return {"path": path, "planning_time": {"sec": sec, "nanosec": nanosec}}

    def _post(self, route, body):
        try:
            with urllib.request.urlopen(self.url + route, json.dumps(body).encode(), 60) as reply:
                if codes := reply.headers["Narrows-Warnings"]:
                    self.warn(codes)
                return json.load(reply)
        except urllib.error.HTTPError as refusal:
            ours = refusal.headers.get_content_type() == "application/problem+json"
            problem = json.load(refusal) if ours else {"code": None, "detail": str(refusal)}
            raise PlanningError(ERRORS.get(problem["code"], "UNKNOWN"), problem["detail"]) from None
        except OSError as fault:
            raise PlanningError("UNKNOWN", f"Narrows cannot be reached: {fault}") from None
