package dev.resolvent.manifest.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The members of a JSON object that a reader has checked but not built. They stay as text, which
 * takes about a fifth of the memory that their values would.
 */
public final class UnreadMembers {
  /** A shorter source is kept whole, which is faster than cutting the members out of it. */
  private static final int SHORTEST_TO_CUT = 4_096;

  private final String source;
  private final StringBuilder text = new StringBuilder(0);
  private final List<String> names = new ArrayList<>();
  private int openAt = -1;

  public UnreadMembers(String source) {
    this.source = Text.withoutByteOrderMark(source);
  }

  /** Notes a member, and returns whether its place in the source is needed. */
  boolean add(String name) {
    names.add(name);
    return source.length() >= SHORTEST_TO_CUT;
  }

  /** Notes that a member starts at an offset of the source. */
  void open(int offset) {
    openAt = offset;
  }

  boolean isOpen() {
    return openAt >= 0;
  }

  /** Takes the open member's text, up to where the next member or the closing brace starts. */
  void close(int offset) {
    int end = offset;
    while (source.charAt(end - 1) <= ' ' || source.charAt(end - 1) == ',') end--;
    text.append(text.length() == 0 ? '{' : ',').append(source, openAt, end);
    openAt = -1;
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  /** A JSON object that has these members, and perhaps others. */
  public String toJson() {
    return text.length() == 0 ? source : text + "}";
  }
}
