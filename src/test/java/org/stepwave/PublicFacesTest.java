package org.stepwave;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Setting;
import org.stepwave.io.ReadOptions;

/** The seam between the API's types and the classes behind them. */
class PublicFacesTest {
  private static final Graph CHAIN = Graph.builder().arc(1, 2, 10).arc(2, 3, 40).build();

  @TempDir Path folder;

  @Test
  void eachReadOptionIsTheSettingOfItsName() throws ReflectiveOperationException {
    Map<Class<?>, Object> values =
        Map.of(
            String.class,
            "x",
            String[].class,
            new String[] {"x"},
            boolean.class,
            true,
            char.class,
            ',');
    List<String> named = new ArrayList<>();
    for (Method option : ReadOptions.class.getDeclaredMethods()) {
      if (Modifier.isPublic(option.getModifiers())
          && !Modifier.isStatic(option.getModifiers())
          && option.getReturnType() == ReadOptions.class) {
        Object[] arguments =
            List.of(option.getParameterTypes()).stream().map(values::get).toArray();
        var given = ((ReadOptions) option.invoke(ReadOptions.defaults(), arguments)).asMap();
        assertThat(given.keySet())
            .singleElement()
            .satisfies(
                name -> assertThat(name.replace("_", "")).isEqualToIgnoringCase(option.getName()));
        named.addAll(given.keySet());
      }
    }
    assertThat(named).map(Setting::valueOf).containsExactlyInAnyOrder(Setting.values());
  }

  @Test
  void readOptionsAreCheckedAndUsedWhenAFileIsRead() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.txt"), "from,to,km\nKöln,Bonn,28\n", ISO_8859_1);
    ReadOptions latin = ReadOptions.defaults().encoding("latin-1");
    assertThat(Graphs.read(file, latin.format("CSV")).id(0)).isEqualTo("Köln");
    assertThatThrownBy(() -> Graphs.read(file, latin.format("gexf")))
        .hasMessageContaining("There is no format \"gexf\"");
    assertThatThrownBy(() -> Graphs.read(file, latin.encoding("klingon")))
        .hasMessageContaining("There is no encoding \"klingon\"");
  }

  @Test
  void aGraphFromElsewhereIsRefused() {
    Object foreign =
        Proxy.newProxyInstance(
            Graph.class.getClassLoader(), new Class<?>[] {Graph.class}, (self, method, with) -> 0);
    assertThatThrownBy(() -> ShortestPaths.in((Graph) foreign))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Graph.builder()");
  }

  @Test
  void aStackTraceNamesTheExceptionThatUsersCatch() {
    assertThatThrownBy(() -> CHAIN.vertex(9))
        .asString()
        .startsWith("org.stepwave.graph.InputException: No vertex has the id \"9\"");
  }

  @Test
  void oneRealWeightMakesAllReal() {
    assertThat(CHAIN.hasIntegerWeights()).isTrue();
    assertThat(Graph.builder().arc(1, 2, 10).arc(2, 3, 0.5).build().hasIntegerWeights()).isFalse();
  }

  @Test
  void aScaledWidthIsAMultipleOfTheLargestWeight() {
    Graph grid = Graphs.generate("random4:scale=8,seed=1");
    ShortestPaths query = ShortestPaths.in(grid).threads(1);
    double width = grid.maxWeight() / 8;
    assertThat(query.using(Algorithm.scaledDelta(0.125)).from(0).counts().totals())
        .isEqualTo(query.using(Algorithm.delta(width)).from(0).counts().totals())
        .isNotEqualTo(query.using(Algorithm.delta(8 * width)).from(0).counts().totals());
    assertThat(query.using(Algorithm.scaledDeltaStar(0.125)).from(0).counts().totals())
        .isEqualTo(
            query
                .using(Algorithm.named("delta-star").with("delta", width))
                .from(0)
                .counts()
                .totals());
  }

  @Test
  void routesAreHandedOverInOrder() {
    List<String> routes = new ArrayList<>();
    ShortestPaths.in(CHAIN)
        .routes()
        .forEachRoute(
            new int[] {0, 2, 1},
            new int[] {2, 0, 2},
            (route, index) -> routes.add(index + " " + route));
    assertThat(routes)
        .containsExactly("0 1 to 3: 50 by 2 arcs", "1 no route", "2 2 to 3: 40 by 1 arc");
  }

  @Test
  void bareArcsAreOnlyLinesOfNumbers() {
    Graphs.writeBareArcs(CHAIN, folder.resolve("chain.wel"));
    assertThat(folder.resolve("chain.wel")).hasContent("1 2 10\n2 3 40\n");
  }
}
