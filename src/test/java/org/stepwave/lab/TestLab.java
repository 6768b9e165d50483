package org.stepwave.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.data.DataFolders;
import org.stepwave.internal.lab.Setup;
import org.stepwave.internal.measure.Contest;

/** Opens a lab that takes nothing from the environment, for the tests of any package. */
public final class TestLab {
  private TestLab() {}

  public static Lab open(
      String name,
      String title,
      Path results,
      List<String> launcher,
      @Nullable Function<Contest.Turn, Contest.Result> madeUp,
      Consumer<Object> shown) {
    DataFolders data = new DataFolders(results, List.of());
    Setup setup = new Setup(false, 0, results, data, false, launcher, null, madeUp);
    return new Lab(name, title, setup, (item, mime) -> shown.accept(item));
  }
}
