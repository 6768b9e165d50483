/** Runs a Java notebook's pieces of Python or Bash. Frames cross over as JSON or CSV. */
package org.stepwave.internal.lab.snippet;
