/**
 * Single-source shortest paths, and a lab that reproduces the papers behind them. Start at {@link
 * org.stepwave.ShortestPaths}.
 *
 * <p>The exported packages are the API.
 */
module org.stepwave {
  exports org.stepwave;
  exports org.stepwave.custom;
  exports org.stepwave.graph;
  exports org.stepwave.io;
  exports org.stepwave.jgrapht;
  exports org.stepwave.lab;
  exports org.stepwave.lab.figure;
  exports org.stepwave.semiring;
  exports org.stepwave.solver;
  exports org.stepwave.stepping;

  uses org.stepwave.graph.GraphBuilder;
  uses org.stepwave.graph.ProfilesBuilder;

  provides org.stepwave.graph.GraphBuilder with
      org.stepwave.internal.store.build.CsrBuilder;
  provides org.stepwave.graph.ProfilesBuilder with
      org.stepwave.internal.store.build.CsrProfilesBuilder;

  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.tukaani.xz;
  requires static org.jspecify;

  // For workbooks, and for JGraphT.
  requires static org.dhatim.fastexcel.reader;
  requires static org.jgrapht.core;

  // For the command line, MPI and the lab. They run on the class path, with their own libraries.
  requires static java.desktop;
  requires static java.logging;
  requires static java.management;
  requires static java.net.http;
  requires static jdk.net;
}
