package org.stepwave.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * The memory that outlives a search. Memory touched for the first time costs far more than the work
 * done in it.
 */
final class Workspace {
  private final List<BucketQueue> queues = new ArrayList<>();
  private final List<Mailbox> mailboxes = new ArrayList<>();

  /** A lane's queue, emptied and standing at a bucket. */
  BucketQueue queue(int lane, long bucket) {
    if (lane == queues.size()) {
      queues.add(new BucketQueue());
    }
    queues.get(lane).reset(bucket);
    return queues.get(lane);
  }

  /** A lane's mailbox, emptied. */
  Mailbox mailbox(int lane, int lanes) {
    if (lane == mailboxes.size()) {
      mailboxes.add(new Mailbox());
    }
    mailboxes.get(lane).reset(lanes);
    return mailboxes.get(lane);
  }
}
