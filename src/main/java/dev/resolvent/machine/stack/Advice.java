package dev.resolvent.machine.stack;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an error adds to help the user.
 *
 * @param sentences what may be wrong
 * @param meant what the user probably meant to write, or null
 */
public record Advice(List<String> sentences, @Nullable String meant) {
  public static final Advice NONE = new Advice(List.of(), null);

  public static Advice saying(String sentence) {
    return new Advice(List.of(sentence), null);
  }

  public static Advice suggesting(@Nullable String meant) {
    return new Advice(List.of(), meant);
  }

  /** The sentences of both, and the earlier suggestion. */
  public Advice and(Advice later) {
    return new Advice(
        Stream.concat(sentences.stream(), later.sentences.stream()).distinct().toList(),
        meant != null ? meant : later.meant);
  }

  /** Each sentence after a space. */
  String text() {
    return sentences.isEmpty() ? "" : " " + String.join(" ", sentences);
  }
}
