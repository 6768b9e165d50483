package org.stepwave.internal.ranks.load;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.read.table.Spellings;
import org.stepwave.internal.store.VertexIds;

/** The ranks that read a file together. All of them must make the same calls in the same order. */
record ReadingRanks(Communicator world, Function<Advice, String> language) {
  /** Takes a step on every rank. If it fails on any, all throw the lowest such rank's error. */
  <T> T together(Supplier<T> step) {
    T result;
    try {
      result = step.get();
    } catch (InputException e) {
      if (e.kind() == InputException.Kind.OUT_OF_MEMORY) {
        throw e; // It is this rank's alone, and the user must learn which that is.
      }
      String failure = firstFailure(Refusal.of(e).messageIn(language));
      throw failure.equals(Refusal.of(e).messageIn(language))
          ? e
          : new Refusal(InputException.Kind.READING, failure);
    }
    String failure = firstFailure("");
    if (!failure.isEmpty()) {
      throw new Refusal(InputException.Kind.READING, failure);
    }
    return result;
  }

  void check(Runnable step) {
    together(
        () -> {
          step.run();
          return true;
        });
  }

  /** Adds up the arrays of the ranks before this one. */
  long[] sumBefore(long... own) {
    long[] all = world.allGather(own);
    long[] sum = new long[own.length];
    for (int i = 0; i < world.rank() * own.length; i++) {
      sum[i % own.length] += all[i];
    }
    return sum;
  }

  /** Sends each id to a rank that gets all others with its {@link Spellings#essence} too. */
  Set<String> byEssence(VertexIds own) {
    Set<String> received = new LinkedHashSet<>();
    for (long next = 0; world.any(next < own.size()); next += NameNumbering.NAMES_IN_AN_EXCHANGE) {
      for (long v = next;
          v < Math.min(own.size(), next + NameNumbering.NAMES_IN_AN_EXCHANGE);
          v++) {
        String id = own.id((int) v);
        Inbox.addText(world.to(Math.floorMod(Spellings.essence(id).hashCode(), world.size())), id);
      }
      Inbox inbox = new Inbox(world);
      for (int sender = 0; sender < world.size(); sender++) {
        while (inbox.hasMore(sender)) {
          received.add(inbox.text(sender));
        }
      }
    }
    return received;
  }

  private String firstFailure(String own) {
    long failed = world.min(own.isEmpty() ? Long.MAX_VALUE : world.rank())[0];
    if (failed == Long.MAX_VALUE) {
      return "";
    }
    long[] letters =
        world.allGather(
            own.chars().asLongStream().filter(unused -> failed == world.rank()).toArray());
    return new String(
        Arrays.stream(letters).mapToInt(letter -> (int) letter).toArray(), 0, letters.length);
  }
}
