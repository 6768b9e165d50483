package org.stepwave.solver;

import org.stepwave.graph.Internal;

/** A result failed its certificate. This is a fault in the solver, never in the input. */
public final class CertificateException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  @Internal
  public CertificateException(String fault) {
    super("The certificate failed: " + fault + ".");
  }
}
