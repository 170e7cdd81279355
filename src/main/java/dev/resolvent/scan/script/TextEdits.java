package dev.resolvent.scan.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text in UTF-8, by offset. Every line that is left keeps its number. */
public final class TextEdits {
  private record Edit(int from, int to, String text) {}

  private final List<Edit> edits = new ArrayList<>();

  /** An edit that starts inside the text which another one replaces is dropped. */
  public void replace(int from, int to, String text) {
    edits.add(new Edit(from, to, text));
  }

  public void insert(int at, String text) {
    replace(at, at, text);
  }

  /** Replaces the tokens from one index up to another. */
  public void replace(ScriptTokens tokens, int from, int to, String text) {
    replace(tokens.start(from), tokens.end(to - 1), text);
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  public byte[] applyTo(byte[] source) {
    if (edits.isEmpty()) return source;
    edits.sort(
        Comparator.comparingInt(Edit::from)
            .thenComparing(edit -> edit.to() > edit.from())
            .thenComparingInt(edit -> -edit.to()));
    ByteArrayOutputStream out = new ByteArrayOutputStream(source.length + 256);
    int copied = 0;
    for (Edit edit : edits) {
      if (edit.from() < copied) continue;
      out.write(source, copied, edit.from() - copied);
      // The line breaks of the replaced text are kept. They go inside a final bracket if there is
      // one, where they cannot end a statement.
      boolean isBracketed = edit.text().endsWith(")") || edit.text().endsWith("}");
      int cut = edit.text().length() - (isBracketed ? 1 : 0);
      out.writeBytes(edit.text().substring(0, cut).getBytes(UTF_8));
      for (int i = edit.from(); i < edit.to(); i++) {
        if (source[i] == '\n') out.write('\n');
      }
      out.writeBytes(edit.text().substring(cut).getBytes(UTF_8));
      copied = edit.to();
    }
    out.write(source, copied, source.length - copied);
    return out.toByteArray();
  }
}
