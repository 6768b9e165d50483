package org.stepwave.internal.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.ReadSettings;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
public final class FileOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "dimacs, edges, graphml, matrix, matrix-market, metis, networkx, profiles, stepwave, tntp or wsg. Default: told from the file.")
  private @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "That of the texts that are read, such as windows-1252. Default: UTF-8, or what a byte-order mark says.")
  private @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Which of a workbook's sheets to read.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "A point or a comma, where a table's numbers are like 1,234.")
  private @Nullable String decimalMark;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table has a row of titles. Default: told from the rows.")
  private @Nullable Boolean header;

  @Option(
      names = "--source-column",
      paramLabel = "COLUMN",
      description = "Where a table's arcs start: a title, or a number from 1.")
  private @Nullable String sourceColumn;

  @Option(names = "--target-column", paramLabel = "COLUMN", description = "Where they end.")
  private @Nullable String targetColumn;

  @Option(
      names = "--weight-column",
      paramLabel = "COLUMN",
      description =
          "The column of the weights: a title, or a number from 1. With none, every weight is 1.")
  private @Nullable String weightColumn;

  @Option(
      names = "--reverse-weight-column",
      paramLabel = "COLUMN",
      description = "What the way back weighs, or none.")
  private @Nullable String reverseWeightColumn;

  @Option(
      names = "--direction-column",
      paramLabel = "COLUMN",
      description = "Which way each row may be used, or none.")
  private @Nullable String directionColumn;

  @Option(
      names = "--departure-column",
      paramLabel = "COLUMN",
      description = "The time at which each weight holds, or none.")
  private @Nullable String departureColumn;

  @Option(
      names = "--convention",
      paramLabel = "TOOL",
      description =
          "pgrouting, osmnx, dodgr, osm4routing, osm, geofabrik, gmns, gtfs, aequilibrae, gephi or neo4j. With none, each row is one arc. Default: told from the titles.")
  private @Nullable String convention;

  @Option(
      names = "--skip-missing",
      description = "Drop and count the rows with a missing id or weight.")
  private boolean skipMissing;

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      description = "One more mark of a missing value, such as -999. It can be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--literal-ids",
      negatable = true,
      description = "Whether ids such as NA and 7.0 are names, just as they are written.")
  private @Nullable Boolean literalIds;

  @Option(
      names = "--keep-zeros",
      description = "Take the zeros of a dense matrix for arcs of weight 0.")
  private boolean keepZeros;

  @Option(names = "--through-zones", description = "Let paths pass through a TNTP network's zones.")
  private boolean throughZones;

  /** Takes its options out of those of a line that picocli does not see. */
  void takePlain(Map<String, String> options) {
    sourceColumn = options.remove("--source-column");
    targetColumn = options.remove("--target-column");
    weightColumn = options.remove("--weight-column");
  }

  public ReadSettings toReadOptions() {
    return ReadSettings.DEFAULTS
        .choose(Setting.FORMAT, format)
        .choose(Setting.ENCODING, encoding)
        .choose(Setting.SHEET, sheet)
        .choose(Setting.DECIMAL_MARK, decimalMark)
        .choose(Setting.HEADER, header)
        .choose(Setting.SOURCE_COLUMN, sourceColumn)
        .choose(Setting.TARGET_COLUMN, targetColumn)
        .choose(Setting.WEIGHT_COLUMN, weightColumn)
        .choose(Setting.REVERSE_WEIGHT_COLUMN, reverseWeightColumn)
        .choose(Setting.DIRECTION_COLUMN, directionColumn)
        .choose(Setting.DEPARTURE_COLUMN, departureColumn)
        .choose(Setting.CONVENTION, convention)
        .choose(Setting.LITERAL_IDS, literalIds)
        .choose(Setting.SKIP_MISSING, skipMissing ? true : null)
        .choose(Setting.KEEP_ZEROS, keepZeros ? true : null)
        .choose(Setting.THROUGH_ZONES, throughZones ? true : null)
        .choose(Setting.MISSING, missing);
  }
}
