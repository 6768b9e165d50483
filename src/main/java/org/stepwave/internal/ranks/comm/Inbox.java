package org.stepwave.internal.ranks.comm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** What one exchange brought, to be read in order from each sender. It lasts until the next. */
public final class Inbox {
  private static final int CHARS_IN_A_WORD = Long.SIZE / Character.SIZE;

  private final LongArrayList[] words;
  private final int[] read;

  /** Collective: delivers what each rank has put in {@link Communicator#to}. */
  public Inbox(Communicator world) {
    words = world.allToAll();
    read = new int[words.length];
  }

  /**
   * Collective: sends each question to the rank that {@code homeOf} names, and returns the answers
   * in the same order.
   */
  public static Inbox ask(
      Communicator world,
      int[] questions,
      IntUnaryOperator homeOf,
      ObjIntConsumer<LongArrayList> answer) {
    for (int question : questions) {
      world.to(homeOf.applyAsInt(question)).add(question);
    }
    Inbox asked = new Inbox(world);
    asked.readAll(asker -> answer.accept(world.to(asker), (int) asked.word(asker)));
    return new Inbox(world);
  }

  /** Collective: {@link #ask}, where the answers are numbers. */
  public static int[] lookUp(
      Communicator world, int[] questions, IntUnaryOperator homeOf, IntUnaryOperator answer) {
    Inbox answers =
        ask(world, questions, homeOf, (words, question) -> words.add(answer.applyAsInt(question)));
    return Arrays.stream(questions)
        .map(question -> (int) answers.word(homeOf.applyAsInt(question)))
        .toArray();
  }

  /** Appends a text in the form that {@link #text} reads. */
  public static void addText(LongArrayList words, String text) {
    words.add(text.length());
    for (int from = 0; from < text.length(); from += CHARS_IN_A_WORD) {
      long word = 0;
      for (int i = Math.min(text.length(), from + CHARS_IN_A_WORD) - 1; i >= from; i--) {
        word = word << Character.SIZE | text.charAt(i);
      }
      words.add(word);
    }
  }

  /** Calls a reader with each sender in turn, again and again until it has read all their words. */
  public void readAll(IntConsumer reader) {
    for (int sender = 0; sender < words.length; sender++) {
      while (hasMore(sender)) {
        reader.accept(sender);
      }
    }
  }

  public boolean hasMore(int sender) {
    return read[sender] < words[sender].size();
  }

  public long word(int sender) {
    return words[sender].getLong(read[sender]++);
  }

  public String text(int sender) {
    char[] text = new char[(int) word(sender)];
    long word = 0;
    for (int i = 0; i < text.length; i++) {
      word = i % CHARS_IN_A_WORD == 0 ? word(sender) : word >>> Character.SIZE;
      text[i] = (char) word;
    }
    return new String(text);
  }
}
