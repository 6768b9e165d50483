package org.stepwave.internal.measure;

/** How far a trial can be trusted, which a frame says in its column "check". */
public enum Check {
  /** Its distances passed the certificate, or agree with some that did. */
  CERTIFIED("certified"),
  /** It is a program that prints no distances, and its own verifier passed them. */
  SELF_CHECKED("self-checked"),
  /** It was not done within the time limit. */
  STOPPED("stopped"),
  FAILED("failed");

  public final String title;

  Check(String title) {
    this.title = title;
  }

  /** Whether the trial's time counts. */
  public boolean hasPassed() {
    return this == CERTIFIED || this == SELF_CHECKED;
  }
}
