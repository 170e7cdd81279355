package dev.resolvent.url;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads IPv6 hosts. */
final class Ipv6 {
  private static final int PIECES = 8;

  private Ipv6() {}

  /** Returns the shortest form, in brackets, or null if the address is invalid. */
  static @Nullable String parse(String input) {
    int gap = input.indexOf("::");
    List<Integer> head = pieces(gap < 0 ? input : input.substring(0, gap), gap < 0);
    List<Integer> tail = pieces(gap < 0 ? "" : input.substring(gap + 2), true);
    if (head == null || tail == null) return null;
    int missing = PIECES - head.size() - tail.size();
    if (gap < 0 ? missing != 0 : missing < 1) return null;
    head.addAll(Collections.nCopies(missing, 0));
    head.addAll(tail);
    return "[" + serialize(head) + "]";
  }

  private static @Nullable List<Integer> pieces(String text, boolean mayEndInIpv4) {
    List<Integer> pieces = new ArrayList<>();
    if (text.isEmpty()) return pieces;
    String[] groups = text.split(":", -1);
    for (int i = 0; i < groups.length; i++) {
      String group = groups[i];
      if (mayEndInIpv4 && i == groups.length - 1 && group.contains(".")) {
        // Only the canonical dotted form is allowed here.
        if (!group.equals(Ipv4.parse(group))) return null;
        String[] bytes = group.split("\\.", -1);
        pieces.add(Integer.parseInt(bytes[0]) * 256 + Integer.parseInt(bytes[1]));
        pieces.add(Integer.parseInt(bytes[2]) * 256 + Integer.parseInt(bytes[3]));
      } else {
        long piece = group.isEmpty() || group.length() > 4 ? -1 : Ipv4.digits(group, 16);
        if (piece < 0) return null;
        pieces.add((int) piece);
      }
    }
    return pieces;
  }

  private static String serialize(List<Integer> pieces) {
    int gapEnd = 0;
    int gapLength = 1;
    int zeros = 0;
    for (int i = 0; i < PIECES; i++) {
      zeros = pieces.get(i) == 0 ? zeros + 1 : 0;
      if (zeros > gapLength) {
        gapLength = zeros;
        gapEnd = i + 1;
      }
    }
    if (gapEnd == 0) return join(pieces);
    return join(pieces.subList(0, gapEnd - gapLength))
        + "::"
        + join(pieces.subList(gapEnd, PIECES));
  }

  private static String join(List<Integer> pieces) {
    StringJoiner text = new StringJoiner(":");
    for (int piece : pieces) text.add(Integer.toHexString(piece));
    return text.toString();
  }
}
