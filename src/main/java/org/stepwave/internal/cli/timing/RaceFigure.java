package org.stepwave.internal.cli.timing;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.report.Png;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.TrialFrame;
import org.stepwave.lab.figure.Figure;

/** A race as bars. Only this class of the command line needs the lab's libraries. */
final class RaceFigure {
  private RaceFigure() {}

  static void write(String graph, List<Standing> standings, Path file) {
    List<TrialFrame.Row> rows = new ArrayList<>();
    for (Standing standing : standings) {
      Contestant named =
          Contestant.of(standing.name(), Double.NaN, standing.entry().contestant.runner());
      // One that went wrong in any turn gets no bar, only a mention.
      standing.entry().trials().stream()
          .filter(trial -> trial.check() == standing.worst().check())
          .forEach(trial -> rows.add(new TrialFrame.Row(graph, named, 1, "", 1, trial)));
    }
    BufferedImage image =
        Figure.bars(new TrialFrame("race", null, rows).toTable())
            .categories("algorithm")
            .value("ms", "Time (ms)")
            .toImage();
    WholeFile.write(file, out -> Png.write(image, out));
  }
}
