package org.stepwave.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.stepwave.lab.Lab;
import org.stepwave.lab.TestLab;

/** A lab in a folder, which keeps what it shows. */
public final class Labs {
  public final List<Object> shown = new ArrayList<>();
  public final Lab lab;

  public Labs(Path results) {
    lab = TestLab.open("book", "A book", results, List.of(), null, shown::add);
  }

  public String text() {
    return shown.stream()
        .filter(String.class::isInstance)
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }
}
