package org.stepwave.internal.file;

/** Work that is done on closing, or else when a signal ends the JVM. */
public final class Cleanup implements AutoCloseable {
  private final Runnable work;
  private final Thread hook;

  public Cleanup(Runnable work) {
    this.work = work;
    hook = new Thread(work);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException ending) {
      work.run();
      throw ending;
    }
  }

  @Override
  public void close() {
    work.run();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The hook does the work once more, which is harmless.
    }
  }
}
