package org.borrowkit.live.internal.yaml;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.borrowkit.formats.StudyFile;
import org.borrowkit.live.internal.yaml.Syntax.Kind;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event.ID;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Finds where each value of a study stands. */
final class SyntaxReader {
  /** An anchor and a tag, with the blanks and comments that follow them. */
  private static final Pattern PROPERTIES =
      Pattern.compile("(?:[&!][^\\s,\\[\\]{}]*+(?:\\s++|#.*+)*+)*+");

  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private final String text;
  private final Parser parser;
  private final Map<String, Syntax> anchors = new HashMap<>();

  /** The parser counts code points. */
  private final int[] offsets;

  private SyntaxReader(String text) {
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    this.text = text;
    this.parser = new ParserImpl(settings, new StreamReader(settings, text));
    this.offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
            .toArray();
  }

  /**
   * Returns the study's map.
   *
   * @throws InvalidStudyException if it has none, or is past the limits of a study file
   */
  static Syntax read(String text) {
    StudyFile.read("", text, name -> InputStream.nullInputStream());
    SyntaxReader reader = new SyntaxReader(text.replace('\t', ' ').replace('\u00A0', ' '));
    while (!reader.parser.checkEvent(ID.MappingStart)) {
      reader.parser.next();
    }
    return reader.value();
  }

  private Syntax value() {
    NodeEvent event = (NodeEvent) parser.next();
    int from = offset(event.getStartMark());
    int end = offset(event.getEndMark());
    String anchor = event.getAnchor().map(Anchor::getValue).orElse("");
    if (event instanceof AliasEvent) {
      return new Syntax(
          Kind.ALIAS,
          from,
          from,
          end,
          false,
          anchor,
          "",
          List.of(Objects.requireNonNull(anchors.get(anchor))));
    }
    Syntax value =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, from, end, anchor)
            : collection((CollectionStartEvent) event, from, anchor);
    anchors.put(anchor, value);
    return value;
  }

  private Syntax scalar(ScalarEvent event, int from, int marked, String anchor) {
    int end = from + text.substring(from, marked).stripTrailing().length();
    // As a key, even "null" is a name.
    boolean absent =
        event.isPlain() && NULLS.contains(event.getValue()) && !text.startsWith(":", end);
    return new Syntax(
        Kind.SCALAR,
        from,
        Math.min(end, afterProperties(from)),
        end,
        false,
        anchor,
        absent ? "" : event.getValue(),
        List.of());
  }

  private Syntax collection(CollectionStartEvent event, int from, String anchor) {
    List<Syntax> children = new ArrayList<>();
    while (!(parser.peekEvent() instanceof CollectionEndEvent)) {
      children.add(value());
    }
    int closed = offset(parser.next().getEndMark());
    boolean isMap = event.getEventId() == ID.MappingStart;
    boolean isBlock = !event.isFlow();
    return new Syntax(
        isMap ? Kind.MAP : Kind.LIST,
        from,
        isBlock && isMap ? children.get(0).from() : afterProperties(from),
        isBlock ? children.get(children.size() - 1).end() : closed,
        isBlock,
        anchor,
        "",
        children);
  }

  private int afterProperties(int from) {
    Matcher properties = PROPERTIES.matcher(text).region(from, text.length());
    return properties.lookingAt() ? properties.end() : from;
  }

  private int offset(Optional<Mark> mark) {
    return offsets[mark.orElseThrow().getIndex()];
  }
}
