package dev.resolvent.manifest.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The members of a JSON object that a reader has checked but not built. They stay as text, which
 * takes about a fifth of the memory that their values would.
 */
public final class UnreadMembers {
  private final StringBuilder text = new StringBuilder(0);
  private final List<String> names = new ArrayList<>();
  private int openAt = -1;

  /** Notes that a member starts at an offset of the source. */
  void open(String name, int offset) {
    names.add(name);
    openAt = offset;
  }

  boolean isOpen() {
    return openAt >= 0;
  }

  /** Takes the open member's text, up to where the next member or the closing brace starts. */
  void close(String source, int offset) {
    int end = offset;
    while (source.charAt(end - 1) <= ' ' || source.charAt(end - 1) == ',') end--;
    text.append(text.length() == 0 ? '{' : ',').append(source, openAt, end);
    openAt = -1;
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  /** The members as a JSON object of their own. */
  public String toJson() {
    return names.isEmpty() ? "{}" : text + "}";
  }
}
