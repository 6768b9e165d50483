package org.stepwave.engine;

import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Workers;

/** One query: rounds on the first bucket that has anything, until none has. */
final class Search {
  /** How much wider the buckets become when doubles run out of bucket numbers. */
  private static final int ESCAPE_SHIFT = 32;

  private final Graph graph;
  private final Survey survey;
  private final Query query;
  private final Pacer pacer;
  private final Workspace workspace;
  private final Workers workers;
  private final LabelStore labels;
  private final Tally tally = new Tally();
  private Lane[] lanes = {};
  private Pace pace;
  private Scale scale;
  private long bucket;

  Search(
      Graph graph, Survey survey, Query query, Pacer pacer, Workspace workspace, Workers workers) {
    this.graph = graph;
    this.survey = survey;
    this.query = query;
    this.pacer = pacer;
    this.workspace = workspace;
    this.workers = workers;
    labels = new LabelStore(graph, query);
    pace = pacer.initial();
    scale = new Scale(graph.weightType(), pace.shift());
  }

  Solution run() {
    tally.insertions = query.sources().size();
    Backlog sources = new Backlog();
    query.sources().forEach(source -> sources.add(source, 0));
    deal(sources);
    while (bucket <= scale.bucketOf(query.limit(labels))) {
      Pace wanted = bucket == Scale.LAST_BUCKET ? escape() : pacer.next(pace, tally);
      if (wanted.differsFrom(pace) || !labels.hasRoomAfter(scale.endOf(bucket))) {
        Backlog backlog = recall();
        pace = wanted;
        deal(backlog);
      }
      if (bucket != BucketQueue.NONE) {
        round();
      }
    }
    return new Solution(labels, tally.toCounts());
  }

  private void round() {
    workers.run(lanes.length, lane -> lanes[lane].work(tally.rounds, bucket, lanes));
    long next = BucketQueue.NONE;
    for (Lane lane : lanes) {
      lane.report(tally);
      next = Math.min(next, lane.nextBucket);
    }
    tally.rounds++;
    tally.buckets += next == bucket ? 0 : 1;
    bucket = next;
  }

  /** Delivers the mail, and takes every queued vertex back from the lanes. */
  private Backlog recall() {
    Backlog backlog = new Backlog();
    for (Lane lane : lanes) {
      lane.begin(tally.rounds, bucket, lanes);
      lane.surrender(backlog);
      lane.report(tally);
    }
    return backlog;
  }

  /** Sets up lanes for the current pace, and queues each vertex with its owner. */
  private void deal(Backlog backlog) {
    if (backlog.vertices.isEmpty()) {
      bucket = BucketQueue.NONE;
      return;
    }
    scale = new Scale(graph.weightType(), pace.shift());
    bucket = scale.bucketOf(backlog.lowestLabel);
    if (!labels.hasRoomAfter(scale.endOf(bucket))) {
      labels.widen();
    }
    Ownership ownership = Ownership.of(pace.lanes(), graph.vertexCount(), survey);
    lanes = new Lane[pace.lanes()];
    for (int id = 0; id < lanes.length; id++) {
      lanes[id] =
          labels.newLane(
              id,
              ownership,
              pace.shift(),
              workspace.queue(id, bucket),
              workspace.mailbox(id, lanes.length));
    }
    for (int i = 0; i < backlog.vertices.size(); i++) {
      int vertex = backlog.vertices.getInt(i);
      lanes[ownership.ownerOf(vertex)].enqueue(vertex, backlog.labels.getLong(i));
    }
  }

  private Pace escape() {
    int widest = graph.weightType() == WeightType.REAL ? Double.MAX_EXPONENT : Long.SIZE - 2;
    return new Pace(Math.min(widest, pace.shift() + ESCAPE_SHIFT), pace.lanes());
  }
}
