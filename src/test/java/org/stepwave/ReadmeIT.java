package org.stepwave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.testing.Shell;

/** Runs the README's Java and shell as they stand. Its Python is run by pytest. */
class ReadmeIT {
  @TempDir Path folder;

  @Test
  void theJavaFindsTheRoute() throws Exception {
    Files.writeString(
        folder.resolve("Readme.java"),
        """
        import org.stepwave.*;
        import org.stepwave.graph.*;
        import org.stepwave.solver.*;

        class Readme {
          public static void main(String[] arguments) {
            %s
          }
        }
        """
            .formatted(snippet("java", 0)));
    String java = "\"%s/bin/java\" -Dfile.encoding=UTF-8 -cp \"%s\" Readme.java";
    assertThat(
            Shell.run(
                folder,
                java.formatted(
                    System.getProperty("java.home"), System.getProperty("java.class.path")),
                0))
        .isEqualTo("3 towns, 181.5 km\n");
  }

  @Test
  void theShellFindsItToo() throws Exception {
    Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(folder.resolve("bin/stepwave"), Shell.ROOT.resolve("bin/stepwave"));
    Files.writeString(folder.resolve("readme.sh"), snippet("sh", 1));
    assertThat(Shell.run(folder, "bash -e readme.sh", 0)).contains("Mainz,181.5,Bonn", "certified");
    assertThat(folder.resolve("distances.csv")).content(UTF_8).hasLineCount(100_001);
  }

  private static String snippet(String language, int index) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Shell.ROOT.resolve("README.md")))
        .results()
        .toList()
        .get(index)
        .group(1);
  }
}
