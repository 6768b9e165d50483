package org.stepwave.graph;

/**
 * A graph whose arcs have piecewise-linear travel times: linear between breakpoints, and constant
 * before the first and after the last. Waiting is allowed, so a duration includes any wait that
 * leads to an earlier arrival. An infinite breakpoint closes the arc between its two neighbours.
 *
 * <pre>{@code
 * Profiles ferry = Profiles.builder().breakpoint("A", "B", 0, 90).breakpoint("A", "B", 30, 20).build();
 * ShortestPaths.in(ferry.graph()).departingAt(0, ferry).from(0).distanceTo(1); // 50: wait 30, sail 20
 * }</pre>
 */
public interface Profiles extends TravelTimes {
  static ProfilesBuilder builder() {
    return Builders.PROFILES.get();
  }

  /** The graph that the arcs belong to. Its weights are the least duration that each ever has. */
  Graph graph();
}
