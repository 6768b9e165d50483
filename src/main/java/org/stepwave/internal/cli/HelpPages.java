package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Lays out each command's help. Many options stand under headings, the common ones first, and an
 * option that no heading names is a common one. Examples end the page.
 *
 * <p>Picocli's own groups would change how a line is parsed: in version 4.7.7, {@code --threads 2
 * --delta 3 --threads 4} is then no error, and silently loses its {@code --delta}.
 */
final class HelpPages {
  private static final int MOST_WITHOUT_HEADINGS = 12;

  private static final List<Group> GROUPS =
      List.of(
          new Group("More about the paths", "--reverse --show --sum --depart --verify"),
          new Group(
              "A table's columns",
              "--source-column --target-column --reverse-weight-column --direction-column --departure-column --convention"),
          new Group(
              "Untidy or unusual files",
              "--format --encoding --sheet --decimal-mark --header --skip-missing --missing --literal-ids --keep-zeros --through-zones"),
          new Group("The algorithm", "--algorithm --threads --delta --rho --queues"),
          new Group(
              "On ranks", "--ranks --mpi --output-parts --partition --grid --with --lookahead"));

  private HelpPages() {}

  /** Gives a command and those under it their pages, which are made only if help is asked for. */
  static void addTo(CommandLine command) {
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_SYNOPSIS, HelpPages::synopsis);
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpPages::options);
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, HelpPages::examples);
    command.getSubcommands().values().forEach(HelpPages::addTo);
  }

  /** Of many options, it names only those that are required. */
  private static String synopsis(Help help) {
    CommandSpec command = help.commandSpec();
    if (command.options().size() <= MOST_WITHOUT_HEADINGS) {
      return help.synopsis(help.synopsisHeadingLength());
    }
    List<String> words = new ArrayList<>(List.of(command.qualifiedName()));
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      words.add(parameter.paramLabel() + (parameter.isMultiValue() ? "..." : ""));
    }
    for (OptionSpec option : command.options()) {
      if (option.required()) {
        words.add(option.longestName() + "=" + option.paramLabel());
      }
    }
    return String.join(" ", words) + " [OPTIONS]\n";
  }

  private static String options(Help help) {
    List<OptionSpec> common = new ArrayList<>(help.commandSpec().options());
    if (common.size() <= MOST_WITHOUT_HEADINGS) {
      return help.optionList();
    }
    StringBuilder others = new StringBuilder();
    for (Group group : GROUPS) {
      List<OptionSpec> options = common.stream().filter(group::has).toList();
      common.removeAll(options);
      others.append(section(help, group.heading, options));
    }
    return section(help, "Common options", common) + others;
  }

  private static String section(Help help, String heading, List<OptionSpec> options) {
    String list =
        help.optionListExcludingGroups(
            options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    return list.isEmpty() ? "" : "\n" + heading + ":\n" + list;
  }

  /**
   * The lines of examples.txt under [COMMAND], as they are: picocli would wrap them, and they could
   * not be pasted.
   */
  private static String examples(Help help) {
    try (InputStream in = requireNonNull(HelpPages.class.getResourceAsStream("examples.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("[" + help.commandSpec().qualifiedName() + "]"))
          .skip(1)
          .takeWhile(line -> !line.isEmpty())
          .map(line -> "  " + line + "\n")
          .collect(Collectors.joining("", "\nExamples:\n", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A heading, and the names of its options with spaces between. */
  private record Group(String heading, String names) {
    boolean has(OptionSpec option) {
      return List.of(names.split(" ", -1)).contains(option.longestName());
    }
  }
}
