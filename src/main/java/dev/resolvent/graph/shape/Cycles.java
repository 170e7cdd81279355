package dev.resolvent.graph.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the cycles among nodes that are numbered from 0, in linear time and with no recursion. */
public final class Cycles {
  private static final int PLACED = Integer.MAX_VALUE;

  private final int[][] successors;

  /** When the search first met each node, from 1; {@link #PLACED} once its group is known. */
  private final int[] met;

  /** The earliest node that each node is known to reach, among those with no group yet. */
  private final int[] earliest;

  private final int[] nextSuccessor;
  private final Deque<Integer> unplaced = new ArrayDeque<>();
  private final List<List<Integer>> groups = new ArrayList<>();
  private int clock;

  private Cycles(int[][] successors) {
    this.successors = successors;
    this.met = new int[successors.length];
    this.earliest = new int[successors.length];
    this.nextSuccessor = new int[successors.length];
  }

  /**
   * The strongly connected components that hold a cycle, by Tarjan's method, in ascending order.
   */
  public static List<List<Integer>> groups(int[][] successors) {
    Cycles search = new Cycles(successors);
    for (int node = 0; node < successors.length; node++) {
      if (search.met[node] == 0) search.searchFrom(node);
    }
    search.groups.sort(Comparator.comparing(group -> group.get(0)));
    return search.groups;
  }

  private void searchFrom(int root) {
    Deque<Integer> path = new ArrayDeque<>(List.of(root));
    while (!path.isEmpty()) {
      int node = path.element();
      if (met[node] == 0) {
        met[node] = ++clock;
        earliest[node] = clock;
        unplaced.push(node);
      }
      if (nextSuccessor[node] < successors[node].length) {
        int next = successors[node][nextSuccessor[node]++];
        if (met[next] == 0) path.push(next);
        else earliest[node] = Math.min(earliest[node], met[next]);
        continue;
      }
      path.pop();
      if (earliest[node] == met[node]) closeGroup(node);
      else earliest[path.element()] = Math.min(earliest[path.element()], earliest[node]);
    }
  }

  private void closeGroup(int first) {
    List<Integer> group = new ArrayList<>();
    while (met[first] != PLACED) {
      int member = unplaced.pop();
      met[member] = PLACED;
      group.add(member);
    }
    boolean isCycle = group.size() > 1;
    for (int next : successors[first]) isCycle |= next == first;
    Collections.sort(group);
    if (isCycle) groups.add(group);
  }

  /**
   * A shortest cycle through the first node of one of the {@link #groups}, starting with that node.
   */
  public static List<Integer> shortestIn(List<Integer> group, int[][] successors) {
    int start = group.get(0);
    Set<Integer> members = new HashSet<>(group);
    Map<Integer, Integer> cameFrom = new HashMap<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!cameFrom.containsKey(start)) {
      int node = waiting.remove();
      for (int next : successors[node]) {
        if (members.contains(next) && cameFrom.putIfAbsent(next, node) == null) waiting.add(next);
      }
    }
    Deque<Integer> ring = new ArrayDeque<>();
    int node = start;
    do {
      node = requireNonNull(cameFrom.get(node));
      ring.addFirst(node);
    } while (node != start);
    return List.copyOf(ring);
  }
}
