package org.stepwave.internal.lab.claim;

import com.google.gson.annotations.SerializedName;

/** What the evidence says of a claim. */
public enum Verdict {
  @SerializedName("reproduced")
  REPRODUCED("reproduced", "The whole interval of every measurement is within its tolerance."),
  @SerializedName("differs")
  DIFFERS(
      "differs",
      "An interval is wholly outside it, and neither the graph nor its size can explain that."),
  @SerializedName("inconclusive")
  INCONCLUSIVE(
      "inconclusive",
      "An interval straddles a limit, or is outside it in a setting that is not the paper's."),
  @SerializedName("not testable here")
  NOT_TESTABLE(
      "not testable here",
      "It takes more processors or memory than the machine has, or a program that it lacks.");

  public final String title;
  public final String meaning;

  Verdict(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }
}
