package org.stepwave.internal.cli.timing;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.measure.Contest;
import org.stepwave.internal.lab.measure.TrialFrame;
import org.stepwave.internal.lab.report.Png;
import org.stepwave.lab.Workload;
import org.stepwave.lab.figure.Figure;

/** A race as bars. Only this class of the command line needs the lab's libraries. */
final class RaceFigure {
  private RaceFigure() {}

  static void write(RaceReport report, Path file) {
    TrialFrame frame = new TrialFrame(true, false);
    Workload workload = Workload.of(report.graphName(), report.graph());
    for (Contest.Standing standing : report.standings()) {
      TrialFrame.Entrant entrant =
          new TrialFrame.Entrant(
              RaceReport.name(standing), Double.NaN, report.threads(), QueryKind.FIRST);
      // One that went wrong in any turn gets no bar, only a mention.
      standing.turns().stream()
          .filter(turn -> turn.check() == standing.check())
          .forEach(turn -> frame.add(workload, entrant, 0, 0, turn));
    }
    BufferedImage image =
        Figure.bars(frame.toTable("race", null))
            .categories("algorithm")
            .value("ms", "Time (ms)")
            .toImage();
    WholeFile.write(file, out -> Png.write(image, out));
  }
}
