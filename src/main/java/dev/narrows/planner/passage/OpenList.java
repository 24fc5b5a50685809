package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.MinHeap;
import java.util.ArrayList;
import java.util.List;

/**
 * A front's tasks, ordered by the least length of a whole path that each could lead to. It is not a
 * {@code BestFirstSearch}: a task that fails is put back with a penalty, and none is ever closed.
 */
final class OpenList {
  enum Kind {
    /** Follow a cached edge from a node to a vertex. */
    FOLLOW,
    /** Go straight from a node to a vertex, if it is in sight. */
    SIGHT,
    /** Grow towards an entrance that is out of sight, and a local tree from it. */
    PURSUE,
    /** Grow towards the other front within a broad area. */
    MEET
  }

  /**
   * One thing to do.
   *
   * @param subject the vertex, or for {@code MEET} the area
   * @param failures how many rounds it has had
   */
  record Task(Kind kind, int node, int subject, double promise, int failures) {}

  /** The n-th failed round worsens a task's promise by n times this share of it. */
  private static final double SETBACK = 0.02;

  private static final int POSTPONED = 40;

  private final List<Task> tasks = new ArrayList<>();
  private final IntArrayList spareSlots = new IntArrayList();
  private final MinHeap order = new MinHeap();

  void add(Kind kind, int node, int subject, double promise) {
    push(new Task(kind, node, subject, promise, 0));
  }

  /** Puts a task back after it has failed, further down each time, so that all get their turns. */
  void retry(Task task, Kind kind) {
    push(new Task(kind, task.node(), task.subject(), task.promise(), task.failures() + 1));
  }

  /** Puts a task back as if it had already failed many times. */
  void postpone(Task task, Kind kind) {
    retry(new Task(task.kind(), task.node(), task.subject(), task.promise(), POSTPONED), kind);
  }

  /** The best promise, or infinity if there is nothing to do. */
  double best() {
    return order.minKey();
  }

  /** Removes the most promising task. There must be one. */
  Task next() {
    int slot = order.pop();
    spareSlots.add(slot);
    return tasks.get(slot);
  }

  private void push(Task task) {
    int slot = tasks.size();
    if (spareSlots.isEmpty()) {
      tasks.add(task);
    } else {
      slot = spareSlots.removeLast();
      tasks.set(slot, task);
    }
    order.push(slot, task.promise() * (1 + SETBACK * task.failures() * (task.failures() + 1) / 2));
  }
}
