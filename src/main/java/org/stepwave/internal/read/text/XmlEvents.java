package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stepwave.internal.advice.Setting.ENCODING;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BOMInputStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Place;

/**
 * The elements of an XML text, one at a time. Nothing is fetched and no DTD is read, and the
 * parser's memory is bounded: by a limit on the nesting, and on the length of one tag or text.
 */
public final class XmlEvents {
  private static final int MOST_DEPTH = 100;
  private static final int LONGEST_PIECE = 1 << 22;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*+=\\s*+[\"']([\\w.:-]++)[\"']");

  private final Place places;
  private final XMLStreamReader xml;
  private int depth;

  /** The characters that the parser has taken since it last gave an event. */
  private long pending;

  public XmlEvents(Input input) throws IOException {
    this(input.bytes(), charsetOf(input), input.place());
  }

  XmlEvents(InputStream bytes, Charset charset, Place places) throws IOException {
    this.places = places;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Only &amp; and its like remain, which newer JDKs count against these limits over a whole
    // file.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    try {
      xml =
          factory.createXMLStreamReader(
              new Metered(
                  Input.decode(BOMInputStream.builder().setInputStream(bytes).get(), charset)));
    } catch (XMLStreamException e) {
      throw explain(e);
    }
  }

  /** What places a message in this text. */
  public Place places() {
    return places;
  }

  /** Moves to the next element in the current one, or to its end and returns false. */
  public boolean nextChild() throws IOException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT
          || event == XMLStreamConstants.END_DOCUMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }

  /** Moves to the next element at any depth, if there is one. */
  boolean nextElement() throws IOException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the end of the current element. */
  public void skip() throws IOException {
    for (int own = depth; depth >= own; ) {
      next();
    }
  }

  /** Moves to the end of the current element, and returns its text without that of its children. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (depth == own
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        requireShort(text.length());
      }
    }
    return Fields.tidy(text.toString());
  }

  /** The current element's name, without its namespace. */
  public String name() {
    return xml.getLocalName();
  }

  /** An attribute of the current element, with its accents composed; or else the empty text. */
  public String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : Normalizer.normalize(value, Normalizer.Form.NFC);
  }

  public long line() {
    return Math.max(0, xml.getLocation().getLineNumber());
  }

  /** An error at the current element. */
  public InputException error(String form, Object... parts) {
    return places.at(line()).error(form, parts);
  }

  private int next() throws IOException {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw explain(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the words for some of the faults that it finds in a DTD.
      throw error("this is not well-formed XML.");
    }
    pending = 0;
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > MOST_DEPTH) {
      throw error("its elements are nested more than " + MOST_DEPTH + " deep.");
    }
    if (event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw error(
          "it uses the entity &" + xml.getLocalName() + ";, and no DTD is read. Write it out.");
    }
    return event;
  }

  private void requireShort(long length) {
    if (length > LONGEST_PIECE) {
      throw places.error(
          "it has a tag, comment or value of more than %s characters. Is this a graph?",
          LONGEST_PIECE);
    }
  }

  private InputException explain(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    // The JDK puts the place before its message.
    String message =
        String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "").strip();
    long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
    Place place = places.at(line);
    return message.contains("0x0)")
        ? place.error("this line has invalid bytes. Name its encoding with %s.", ENCODING)
        : place.error(
            "this is not well-formed XML, or it needs a DTD, which is never read: %s", message);
  }

  /** A text with a mark or a named encoding is UTF-8 by now, whatever the declaration says. */
  private static Charset charsetOf(Input input) {
    Matcher declared = DECLARED_ENCODING.matcher(input.start());
    if (!declared.lookingAt()
        || !input.charset().equals(UTF_8)
        || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw input.error(
          "its encoding " + Message.quote(declared.group(1)) + " is not known. Save it as UTF-8.");
    }
  }

  /** Stops the parser before it gathers a piece that is too long. */
  private final class Metered extends FilterReader {
    Metered(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      pending += Math.max(0, count);
      requireShort(pending);
      return count;
    }
  }
}
