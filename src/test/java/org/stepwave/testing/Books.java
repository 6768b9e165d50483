package org.stepwave.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds an .xlsx file from its XML, as ECMA-376 lays it out. */
public final class Books {
  private static final String TYPE =
      "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%1$s+xml'/>";

  private final Map<String, String> parts = new TreeMap<>();
  private String types = "";
  private String sheets = "";
  private String links = "";
  private String settings = "";

  private Books() {}

  /** A workbook with the sheet "Roads". */
  public static Books of(String rows) {
    return of(rows, "");
  }

  /** The same, with what follows the rows, such as merged cells. */
  public static Books of(String rows, String after) {
    return new Books().add("Roads", "visible", "<sheetData>" + rows + "</sheetData>" + after);
  }

  /**
   * Rows of cells between blanks. A cell is a number, a text, "_" for none, or XML with "~" for a
   * blank.
   */
  public static String rows(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (String row : rows) {
      xml.append("<row>");
      for (String cell : row.split(" ", -1)) {
        String form =
            cell.startsWith("<")
                ? "%s"
                : cell.matches("[\\d.E]+")
                    ? "<c><v>%s</v></c>"
                    : "<c t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(cell.equals("_") ? "<c/>" : form.formatted(cell.replace('~', ' ')));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  public Books withSheet(String name, String state, String rows) {
    return add(name, state, "<sheetData>" + rows + "</sheetData>");
  }

  public Books withStrings(String items) {
    types += TYPE.formatted("sharedStrings");
    parts.put("xl/sharedStrings.xml", "<sst>" + items + "</sst>");
    return this;
  }

  /** The number format of the cells that have {@code s='0'}. */
  public Books withFormat(String code) {
    types += TYPE.formatted("styles");
    String styles =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>";
    parts.put("xl/styles.xml", styles.formatted(code));
    return this;
  }

  /** More of the workbook's own XML. */
  public Books with(String xml) {
    settings += xml;
    return this;
  }

  /** Writes g.xlsx. */
  public Path write(Path folder) throws IOException {
    String book =
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>%s</sheets>%s</workbook>";
    parts.put("xl/workbook.xml", book.formatted(sheets, settings));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("[Content_Types].xml", "<Types>" + types + "</Types>");
    return zip(folder.resolve("g.xlsx"), parts);
  }

  public static Path zip(Path file, Map<String, String> texts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        zip.putNextEntry(new ZipEntry(text.getKey()));
        zip.write(text.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  private Books add(String name, String state, String xml) {
    sheets += "<sheet name='%s' state='%s' r:id='%1$s'/>".formatted(name, state);
    links += "<Relationship Id='%s' Target='worksheets/%1$s.xml'/>".formatted(name);
    parts.put("xl/worksheets/" + name + ".xml", "<worksheet>" + xml + "</worksheet>");
    return this;
  }
}
