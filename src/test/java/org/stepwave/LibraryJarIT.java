package org.stepwave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.testing.Shell;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What {@code mvn install} hands to a project that depends on Stepwave. */
class LibraryJarIT {
  @TempDir Path folder;

  @Test
  void itBringsTwoDependencies() throws Exception {
    NodeList brought =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    "/*/*[name()='dependencies']/*[not(*[name()='optional']='true' or *[name()='scope']='test')]/*[name()='artifactId']",
                    new InputSource(Shell.ROOT.resolve("pom.xml").toUri().toString()),
                    XPathConstants.NODESET);
    assertThat(
            IntStream.range(0, brought.getLength()).mapToObj(i -> brought.item(i).getTextContent()))
        .containsExactly("fastutil-core", "jspecify");
  }

  @Test
  void itRunsWithFastutilsCoreAlone() throws Exception {
    assertThat(
            run("System.out.print(ShortestPaths.in(graph).from(graph.vertex(\"a\")).checksum());"))
        .isEqualTo("13");
  }

  @Test
  void aProgramCanSaveAGraphAsItEnds() throws Exception {
    run(
        "Runtime.getRuntime().addShutdownHook(new Thread(() -> Graphs.write(graph, Path.of(\"g.gr\"))));");
    assertThat(Graphs.read(folder.resolve("g.gr")).arcCount()).isEqualTo(2);
  }

  @Test
  void itHasAModuleNameAndSources() throws Exception {
    assertThat(ModuleFinder.of(jar("")).find("org.stepwave")).isPresent();
    try (ZipFile sources = new ZipFile(jar("-sources").toFile())) {
      assertThat(sources.getEntry("org/stepwave/ShortestPaths.java")).isNotNull();
    }
  }

  @Test
  void itsJavadocShowsNothingInternal() throws Exception {
    try (ZipFile javadoc = new ZipFile(jar("-javadoc").toFile())) {
      ZipEntry index = javadoc.getEntry("index-all.html");
      assertThat(new String(javadoc.getInputStream(index).readAllBytes(), UTF_8))
          .contains("ShortestPaths", "vertexCount")
          .doesNotContain("WholeFile", "weightLabel");
    }
  }

  /** Runs a statement on a small graph that was read from a file, and returns what it printed. */
  private String run(String statement) throws Exception {
    Files.writeString(folder.resolve("g.wel"), "a b 6\nb c 1\n");
    Files.writeString(
        folder.resolve("User.java"),
        """
        import java.nio.file.Path;
        import org.stepwave.*;

        class User {
          public static void main(String[] arguments) {
            var graph = Graphs.read(Path.of("g.wel"));
            %s
          }
        }
        """
            .formatted(statement));
    String fastutil =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("fastutil-core"))
            .findFirst()
            .orElseThrow();
    String java = "\"%s/bin/java\" -cp \"%s:%s\" User.java";
    return Shell.run(folder, java.formatted(System.getProperty("java.home"), jar(""), fastutil), 0);
  }

  private static Path jar(String classifier) {
    return Shell.ROOT.resolve(
        "target/stepwave-" + System.getProperty("project.version") + classifier + ".jar");
  }
}
