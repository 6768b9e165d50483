package org.stepwave.graph;

/**
 * Costs that depend on the time of departure, as on roads at rush hour.
 *
 * <pre>{@code
 * TravelTimes rush = (arc, time) -> roads.weight(arc) * (1 + Math.exp(-Math.pow((time - 480) / 60, 2)));
 * PathTree tree = ShortestPaths.in(roads).departingAt(450, rush).from(home);
 * }</pre>
 *
 * <p>A function must be <em>FIFO</em>: leaving later never means arriving earlier. Where it would,
 * as with a ferry, a traveller waits, and the wait belongs in the duration. No solver can work that
 * out from a function; {@link Profiles} does it for you. A function is called from many threads at
 * once.
 */
@FunctionalInterface
public interface TravelTimes {
  /**
   * How long an arc takes for one who is at its tail at a time. Infinity means that it is closed
   * for good.
   */
  double duration(int arc, double departure);

  /**
   * Whether a duration may be negative, which calls for slower solvers. One that comes unannounced
   * is an error.
   */
  default boolean mayBeNegative() {
    return false;
  }

  /** The same durations, announced as possibly negative. */
  static TravelTimes allowingNegative(TravelTimes times) {
    return new TravelTimes() {
      @Override
      public double duration(int arc, double departure) {
        return times.duration(arc, departure);
      }

      @Override
      public boolean mayBeNegative() {
        return true;
      }
    };
  }
}
