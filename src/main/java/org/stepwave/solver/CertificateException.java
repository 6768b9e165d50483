package org.stepwave.solver;

/** A result failed its certificate. This is a fault in the solver, never in the input. */
public final class CertificateException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** The fault finishes the sentence "The certificate failed:". */
  public CertificateException(String fault) {
    super("The certificate failed: " + fault + ".");
  }
}
