package org.stepwave.lab.report;

import org.stepwave.graph.Internal;

/**
 * A figure or a table.
 *
 * @param content a figure's file name, or a table's Markdown
 */
@Internal
public record Exhibit(boolean isFigure, String id, String caption, String content) {
  /** "Figure 3a" for one that the paper has, and "Figure: wavefront" for one of ours. */
  String title() {
    return (isFigure ? "Figure" : "Table") + (Character.isDigit(id.charAt(0)) ? " " : ": ") + id;
  }

  public String captionAsMarkdown() {
    return "**" + Markdown.escape(title()) + ".** " + Markdown.escape(caption) + "\n";
  }
}
