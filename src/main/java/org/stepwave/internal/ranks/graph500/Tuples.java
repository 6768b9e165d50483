package org.stepwave.internal.ranks.graph500;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.LongStream;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.load.ArcShare;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.ArcStream;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;

/** One rank's share of the tuples. The specification wants 48 bits or more for each end. */
final class Tuples {
  final LongArrayList starts = new LongArrayList();
  final LongArrayList ends = new LongArrayList();
  private final IntArrayList weightBits = new IntArrayList();
  private final Communicator world;

  Tuples(Communicator world, ArcStream edges) {
    this.world = world;
    ArcShare.of(world, edges).arcs().accept(this::add);
    starts.trim();
    ends.trim();
    weightBits.trim();
  }

  int size() {
    return weightBits.size();
  }

  float weight(int tuple) {
    return Float.intBitsToFloat(weightBits.getInt(tuple));
  }

  /** Collective: the tuples as a graph, whose number of vertices has to be found out from them. */
  ArcShare asGraph() {
    long last = ~world.min(LongStream.concat(starts.longStream(), ends.longStream()).map(v -> ~v));
    VertexIds ids = VertexIds.range(0, Capacity.checkedCount(last + 1, "vertices"));
    return new ArcShare(IdDirectory.of(ids), WeightType.REAL, true, true, 0, this::replay, null);
  }

  private void replay(ArcSink sink) {
    for (int i = 0; i < size(); i++) {
      sink.arc((int) starts.getLong(i), (int) ends.getLong(i), WeightType.REAL.floor(weight(i)));
    }
  }

  private void add(int start, int end, long weight) {
    starts.add(start);
    ends.add(end);
    weightBits.add(Float.floatToRawIntBits((float) WeightType.REAL.toDouble(weight)));
  }
}
