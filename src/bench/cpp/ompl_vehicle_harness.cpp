// Times OMPL's RRTConnect to a first path for a car with a rectangular outline. Run by
// OmplVehicleBench. Lengths are in cells.
//
//   ompl_vehicle_harness ReedsShepp|Dubins LIMIT_MS RANGE < input
//
// The input is "width height back front halfWidth turningRadius", the rows of the map, and then
// "x y theta x y theta" for each query. Each line of output is the processor time of solve() in
// milliseconds, and the path's length if it found one. A RANGE of 0 keeps OMPL's default.
#include <ompl/base/ScopedState.h>
#include <ompl/base/spaces/DubinsStateSpace.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include <array>
#include <ctime>
#include <iostream>

#include "disc_space.h"

namespace ob = ompl::base;
namespace og = ompl::geometric;

struct Outline {
  double back, front, halfWidth;
};

static double cpuMillis() { return 1000.0 * std::clock() / CLOCKS_PER_SEC; }

// The exact test of one pose: in each row, the cells that the rectangle spans, 64 at a time.
static bool fits(const BitRows& cells, const Outline& body, const ob::State* state) {
  const auto* pose = state->as<ob::SE2StateSpace::StateType>();
  double cos = std::cos(pose->getYaw());
  double sin = std::sin(pose->getYaw());
  std::array<double, 4> x, y;
  for (int i = 0; i < 4; i++) {
    double ahead = i == 0 || i == 3 ? body.back : body.front;
    double left = i < 2 ? -body.halfWidth : body.halfWidth;
    x[i] = pose->getX() + ahead * cos - left * sin;
    y[i] = pose->getY() + ahead * sin + left * cos;
    if (x[i] < 0 || y[i] < 0 || x[i] >= cells.width || y[i] >= cells.height) return false;
  }
  auto [bottom, top] = std::minmax_element(y.begin(), y.end());
  for (int row = *bottom; row < *top; row++) {
    double first = cells.width;
    double last = 0;
    for (int i = 0, j = 3; i < 4; j = i++) {
      double low = std::max<double>(row, std::min(y[i], y[j]));
      double high = std::min<double>(row + 1, std::max(y[i], y[j]));
      if (low < high) {
        double slope = (x[j] - x[i]) / (y[j] - y[i]);
        double a = x[i] + (low - y[i]) * slope;
        double b = x[i] + (high - y[i]) * slope;
        first = std::min({first, a, b});
        last = std::max({last, a, b});
      }
    }
    if (cells.next(row, first, last, true) <= int(last)) return false;
  }
  return true;
}

static void solve(const ob::SpaceInformationPtr& info, const std::vector<double>& from,
                  const std::vector<double>& to, double limit, double range) {
  ob::ScopedState<> start(info);
  ob::ScopedState<> goal(info);
  start = from;
  goal = to;
  auto problem = std::make_shared<ob::ProblemDefinition>(info);
  problem->setStartAndGoalStates(start, goal);
  og::RRTConnect planner(info);
  planner.setRange(range);
  planner.setProblemDefinition(problem);
  planner.setup();

  unsigned polls = 0;
  double began = cpuMillis();
  ob::PlannerStatus status = planner.solve(ob::PlannerTerminationCondition(
      [&] { return ++polls % 16 == 0 && cpuMillis() - began > limit; }));
  std::cout << cpuMillis() - began;
  if (status == ob::PlannerStatus::EXACT_SOLUTION) {
    std::cout << ' ' << problem->getSolutionPath()->length();
  }
  std::cout << '\n';
}

int main(int argc, char** argv) {
  int width = 0;
  int height = 0;
  Outline body{};
  double radius = 0;
  if (argc != 4 ||
      !(std::cin >> width >> height >> body.back >> body.front >> body.halfWidth >> radius)) {
    std::cerr << "usage: ompl_vehicle_harness ReedsShepp|Dubins LIMIT_MS RANGE < input\n";
    return 2;
  }
  BitRows cells(width, height);
  std::string row;
  for (int y = 0; y < height && std::cin >> row; y++) {
    for (int x = 0; x < width; x++) {
      if (row[x] == '#') cells.set(x, y);
    }
  }

  ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
  ompl::RNG::setSeed(1);
  std::shared_ptr<ob::SE2StateSpace> space;
  if (std::string(argv[1]) == "Dubins") {
    space = std::make_shared<ob::DubinsStateSpace>(radius);
  } else {
    space = std::make_shared<ob::ReedsSheppStateSpace>(radius);
  }
  ob::RealVectorBounds bounds(2);
  bounds.setLow(0);
  bounds.setHigh(0, width);
  bounds.setHigh(1, height);
  space->setBounds(bounds);
  auto info = std::make_shared<ob::SpaceInformation>(space);
  info->setStateValidityChecker([&](const ob::State* state) { return fits(cells, body, state); });
  // OMPL samples a motion. Its default step, 1% of the map, would pass through walls.
  info->setStateValidityCheckingResolution(1 / space->getMaximumExtent());
  info->setup();

  std::vector<double> from(3), to(3);
  while (std::cin >> from[0] >> from[1] >> from[2] >> to[0] >> to[1] >> to[2]) {
    solve(info, from, to, std::stod(argv[2]), std::stod(argv[3]));
  }
}
