package org.stepwave.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stepwave.Algorithm;
import org.stepwave.internal.data.Dataset;
import org.stepwave.internal.generate.Generator;
import org.stepwave.internal.ranks.RankAlgorithm;
import org.stepwave.internal.ranks.Technique;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes the command line, with a line for each fact that a script could rely on. */
public final class ShellApi {
  private ShellApi() {}

  public static Stream<String> lines() {
    return Stream.of(
            describe(Main.parser()),
            Algorithm.all().stream().map(algorithm -> "algorithm " + algorithm.name()),
            Stream.of(RankAlgorithm.values()).map(each -> "algorithm on ranks " + each.title),
            Stream.of(Technique.values()).map(technique -> "technique " + technique.title()),
            Generator.families().stream().map(family -> "generator " + family),
            Dataset.catalogue().stream().map(dataset -> "dataset " + dataset.name()))
        .flatMap(facts -> facts)
        .map(fact -> "shell " + fact);
  }

  /** A new required argument would break scripts, so all of them are one fact. */
  private static Stream<String> describe(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    List<String> required =
        spec.args().stream().filter(ArgSpec::required).map(ShellApi::name).sorted().toList();
    Stream<String> own =
        Stream.concat(
            Stream.of("requires " + required), spec.args().stream().flatMap(ShellApi::describe));
    return Stream.concat(
        own.map(fact -> spec.qualifiedName() + ": " + fact),
        command.getSubcommands().values().stream().flatMap(ShellApi::describe));
  }

  private static Stream<String> describe(ArgSpec argument) {
    String takes = " takes " + argument.arity() + (argument.isMultiValue() ? ", repeatable" : "");
    return argument instanceof OptionSpec option
        ? Arrays.stream(option.names())
            .map(name -> name + takes + (option.negatable() ? ", negatable" : ""))
        : Stream.of(name(argument) + takes);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
