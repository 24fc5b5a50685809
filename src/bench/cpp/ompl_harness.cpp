// Times one of OMPL's planners, with its defaults, to a first path. Run by OmplBench.
//
//   ompl_harness PLANNER LIMIT_MS < input
//
// The input is "width height radius", the rows of the map, and then "x y x y" for each query. Each
// line of output is the processor time of solve() in milliseconds, and the path's coordinates if it
// found one. It stops once more than half of the queries have run into the limit.
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/planners/prm/PRM.h>
#include <ompl/geometric/planners/rrt/InformedRRTstar.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include <array>
#include <atomic>
#include <ctime>
#include <iostream>

#include "disc_space.h"

namespace ob = ompl::base;
namespace og = ompl::geometric;
using Query = std::array<double, 4>;

static const double* xy(const ob::State* state) {
  return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

static double cpuMillis() { return 1000.0 * std::clock() / CLOCKS_PER_SEC; }

// Tests a whole motion at once, which is much faster than OMPL's default of sampling it.
class ExactMotions : public ob::MotionValidator {
 public:
  ExactMotions(ob::SpaceInformation* info, const DiscSpace& space)
      : MotionValidator(info), space(space) {}

  bool checkMotion(const ob::State* a, const ob::State* b) const override {
    return space.isFree(xy(a)[0], xy(a)[1], xy(b)[0], xy(b)[1]);
  }

  // PRM's random walks go as far as they can, which a few bisections find.
  bool checkMotion(const ob::State* a, const ob::State* b,
                   std::pair<ob::State*, double>& lastValid) const override {
    if (checkMotion(a, b)) return true;
    const double* from = xy(a);
    const double* to = xy(b);
    double share = 0;
    for (double more = 0.5; more > 0.01; more /= 2) {
      if (space.isFree(from[0], from[1], from[0] + (share + more) * (to[0] - from[0]),
                       from[1] + (share + more) * (to[1] - from[1]))) {
        share += more;
      }
    }
    lastValid.second = share;
    if (lastValid.first) si_->getStateSpace()->interpolate(a, b, share, lastValid.first);
    return false;
  }

 private:
  const DiscSpace& space;
};

static ob::PlannerPtr plannerNamed(const std::string& name, const ob::SpaceInformationPtr& info) {
  if (name == "RRTConnect") return std::make_shared<og::RRTConnect>(info);
  if (name == "RRTstar") return std::make_shared<og::RRTstar>(info);
  if (name == "InformedRRTstar") return std::make_shared<og::InformedRRTstar>(info);
  if (name == "PRM") return std::make_shared<og::PRM>(info);
  throw std::invalid_argument("No such planner: " + name);
}

static bool solve(const std::string& name, const ob::SpaceInformationPtr& info, const Query& query,
                  double limit) {
  ob::ScopedState<> start(info);
  ob::ScopedState<> goal(info);
  start = std::vector<double>{query[0], query[1]};
  goal = std::vector<double>{query[2], query[3]};
  auto problem = std::make_shared<ob::ProblemDefinition>(info);
  problem->setStartAndGoalStates(start, goal);
  auto objective = std::make_shared<ob::PathLengthOptimizationObjective>(info);
  objective->setCostThreshold(objective->infiniteCost());  // Any path is good enough.
  problem->setOptimizationObjective(objective);
  ob::PlannerPtr planner = plannerNamed(name, info);
  planner->setProblemDefinition(problem);
  planner->setup();

  std::atomic<unsigned> polls{0};
  std::atomic<bool> late{false};
  double began = cpuMillis();
  ob::PlannerStatus status = planner->solve(ob::PlannerTerminationCondition([&] {
    if (++polls % 256 == 0 && cpuMillis() - began > limit) late = true;
    return late.load();
  }));
  std::cout << cpuMillis() - began;
  bool solved = status == ob::PlannerStatus::EXACT_SOLUTION;
  if (solved) {
    for (const ob::State* state : problem->getSolutionPath()->as<og::PathGeometric>()->getStates()) {
      std::cout << ' ' << xy(state)[0] << ' ' << xy(state)[1];
    }
  }
  std::cout << '\n';
  return solved;
}

int main(int argc, char** argv) {
  int width = 0;
  int height = 0;
  double radius = 0;
  if (argc != 3 || !(std::cin >> width >> height >> radius)) {
    std::cerr << "usage: ompl_harness PLANNER LIMIT_MS < input\n";
    return 2;
  }
  std::vector<std::string> picture(height);
  for (std::string& row : picture) std::cin >> row;
  std::vector<Query> queries;
  for (Query q; std::cin >> q[0] >> q[1] >> q[2] >> q[3];) queries.push_back(q);
  DiscSpace space(picture, radius);

  ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
  ompl::RNG::setSeed(1);
  auto plane = std::make_shared<ob::RealVectorStateSpace>();
  plane->addDimension(1, width - 1);
  plane->addDimension(1, height - 1);
  auto info = std::make_shared<ob::SpaceInformation>(plane);
  info->setStateValidityChecker([&](const ob::State* state) {
    return space.isFree(xy(state)[0], xy(state)[1], xy(state)[0], xy(state)[1]);
  });
  info->setMotionValidator(std::make_shared<ExactMotions>(info.get(), space));
  info->setup();

  std::cout.precision(17);
  size_t unsolved = 0;
  for (const Query& query : queries) {
    if (!solve(argv[1], info, query, std::stod(argv[2])) && ++unsolved > queries.size() / 2) break;
  }
}
