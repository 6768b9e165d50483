package org.stepwave.graph;

import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Finds the builders as services, so that this package depends on no other. */
final class Builders {
  static final Supplier<GraphBuilder> GRAPH = find(GraphBuilder.class);
  static final Supplier<ProfilesBuilder> PROFILES = find(ProfilesBuilder.class);

  private Builders() {}

  private static <T> Supplier<T> find(Class<T> kind) {
    return ServiceLoader.load(kind, kind.getClassLoader()).stream().findFirst().orElseThrow();
  }
}
