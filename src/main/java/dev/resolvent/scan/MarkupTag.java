package dev.resolvent.scan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A start tag. It is empty if it ends in "/>", or if the file ends inside it. */
record MarkupTag(String name, List<Attribute> attributes, boolean isEmpty) {
  private static final Set<String> VOID_ELEMENTS =
      Set.of(
          "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source",
          "track", "wbr");

  /** An attribute with its name in lower case. The offsets enclose its value and any quotes. */
  record Attribute(String name, String value, int start, int end) {}

  @Nullable Attribute attribute(String key) {
    for (Attribute attribute : attributes) {
      if (attribute.name().equals(key)) return attribute;
    }
    return null;
  }

  /** The value of an attribute that holds a keyword, in lower case, or "". */
  String keyword(String key) {
    Attribute attribute = attribute(key);
    return attribute == null ? "" : attribute.value().strip().toLowerCase(Locale.ROOT);
  }

  boolean hasContent() {
    return !isEmpty && !VOID_ELEMENTS.contains(name);
  }
}
