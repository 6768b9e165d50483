package org.stepwave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.testing.Books;
import org.stepwave.testing.Shell;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What {@code mvn install} hands to a project that depends on Stepwave. */
class LibraryJarIT {
  @TempDir Path folder;

  @Test
  void itBringsFewDependencies() throws Exception {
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
        .containsExactly("fastutil-core", "jspecify", "commons-compress", "xz", "commons-io");
  }

  @Test
  void itRunsWithoutItsOptionalDependencies() throws Exception {
    assertThat(
            run("System.out.print(ShortestPaths.in(graph).from(graph.vertex(\"a\")).checksum());"))
        .isEqualTo("13");
  }

  @Test
  void aWorkbookNamesTheLibraryThatItNeeds() throws Exception {
    Books.of(Books.rows("a b 1")).write(folder);
    assertThat(
            run(
                "try { Graphs.read(Path.of(\"g.xlsx\")); } catch (IllegalArgumentException e) { System.out.print(e); }"))
        .contains("org.dhatim:fastexcel-reader");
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
  void onTheModulePathTheApiWorksAndTheCompilerRefusesTheRest() throws Exception {
    Files.writeString(folder.resolve("module-info.java"), "module user { requires org.stepwave; }");
    String program =
        """
     package user;
     import java.nio.file.Path;
     import org.stepwave.*;
     class User {
       public static void main(String[] arguments) {
         Graphs.write(Graphs.generate("long:n=3,weights=unit"), Path.of("g.gr.xz"));
         System.out.print(ShortestPaths.in(Graphs.read(Path.of("g.gr.xz"))).from(0).checksum());
         %s
       }
     }
     """;
    String bin = "\"" + System.getProperty("java.home") + "/bin/\"";
    String modules = " -p \"" + jar("") + ":" + libraries() + ":out\"";
    String compile = bin + "javac" + modules + " -d out module-info.java User.java";
    Files.writeString(
        folder.resolve("User.java"),
        program.formatted("org.stepwave.internal.parallel.Workers.processors();"));
    assertThat(Shell.run(folder, compile, 1)).contains("does not export it");
    Files.writeString(folder.resolve("User.java"), program.formatted(""));
    Shell.run(folder, compile, 0);
    String run = bin + "java" + modules + " -m user/user.User";
    assertThat(Shell.run(folder, run, 0)).isEqualTo("3");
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
    String java = "\"%s/bin/java\" -cp \"%s:%s\" User.java";
    return Shell.run(
        folder, java.formatted(System.getProperty("java.home"), jar(""), libraries()), 0);
  }

  private static Path jar(String classifier) {
    return Shell.ROOT.resolve(
        "target/stepwave-" + System.getProperty("project.version") + classifier + ".jar");
  }

  /** The dependencies that it brings, with theirs. */
  private static String libraries() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            entry -> entry.matches(".*/(fastutil-core|xz|commons-(compress|io|lang3|codec))-[^/]*"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
