package org.stepwave.graph;

/**
 * Collects the breakpoints of {@link Profiles}, in any order. Those of one pair of vertices make
 * one arc, whose id is the place of the first of them.
 */
public interface ProfilesBuilder {
  /**
   * Says how long the arc from {@code tail} to {@code head} takes for one who leaves at a time. An
   * infinite duration closes the arc from the breakpoint before to the one after.
   *
   * @throws InputException if a number is otherwise not finite, or the arc has another duration at
   *     that time
   */
  ProfilesBuilder breakpoint(String tail, String head, double departure, double duration);

  /** Lets every arc be used in both directions, with the same profile. */
  ProfilesBuilder undirected();

  Profiles build();
}
