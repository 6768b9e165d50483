package org.stepwave.internal.measure;

/** What a trial finds done before it starts, which a frame says in its column "query". */
public enum QueryKind {
  FIRST("first"),
  PREPARED("prepared");

  public final String title;

  QueryKind(String title) {
    this.title = title;
  }
}
