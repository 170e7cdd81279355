package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a file's name with each suffix in turn, such as "", ".js" and "/index.js". */
public final class WithSuffixes extends EachCandidate<String> {
  private final Url file;

  public WithSuffixes(Url file, List<String> suffixes) {
    super(suffixes);
    this.file = file;
  }

  @Override
  protected @Nullable Url candidateFor(String suffix) {
    if (!suffix.isEmpty()) return FilePaths.withSuffix(file, suffix);
    return file.isDirectory() ? null : file;
  }
}
