package org.stepwave.internal.auto.search;

import java.util.Arrays;
import java.util.Comparator;
import org.stepwave.internal.spi.Labels;

/**
 * Shares the frontier of a road network or a mesh among threads.
 *
 * <p>Its rounds are too short for a barrier each. So a thread keeps the vertices that it reaches,
 * and makes many rounds in a territory of its own. Only at a border can it give a vertex a label
 * that another thread must correct. Territories advance at different speeds, and at each barrier a
 * thread that has fallen behind gives part of its frontier to one that is ahead. Without that,
 * roads and grids took 1.3 to 1.6 times as long.
 */
final class Territories {
  /**
   * A thread that is so many steps behind another gives it vertices. It is half of what a thread
   * may run ahead, to act in time.
   */
  private static final int STEPS_BEHIND = 2;

  /**
   * It gives this share of its frontier. More catches up sooner, and overshoots. Half of it was as
   * fast.
   */
  private static final double SHARE_GIVEN = 0.25;

  private Territories() {}

  /**
   * Shares out what the first of some threads holds, so that neighbouring vertices stay together.
   */
  static void divide(SearchThread[] threads, int from, int to) {
    int middle = (from + to) / 2;
    if (middle > from) {
      threads[from].give((double) (to - middle) / (to - from), threads[middle]);
      divide(threads, from, middle);
      divide(threads, middle, to);
    }
  }

  /** Pairs the thread that is furthest behind with the one furthest ahead, and so on. */
  static void balance(SearchThread[] threads, Step step) {
    SearchThread[] ranked = threads.clone();
    Arrays.sort(ranked, Comparator.comparingLong(thread -> thread.lowest));
    for (int i = 0; i < ranked.length / 2; i++) {
      SearchThread behind = ranked[i];
      SearchThread ahead = ranked[ranked.length - 1 - i];
      if (ahead.lowest == Labels.INFINITE) {
        behind.give(0.5, ahead);
      } else if (ahead.lowest > step.beyond(behind.lowest, STEPS_BEHIND)) {
        behind.give(SHARE_GIVEN, ahead);
      }
    }
  }
}
