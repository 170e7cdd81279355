package dev.resolvent.project.files;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;

/** Names files as someone in a directory would. */
public final class PathNames {
  private final Url workingDirectory;

  public PathNames(Url workingDirectory) {
    this.workingDirectory = workingDirectory;
  }

  /** A file's path, which is relative unless all that it shares is the root. Other URLs stay. */
  public String of(Url url) {
    if (!url.isFile()) return url.withLoginHidden().toString();
    String relative = FilePaths.relative(workingDirectory, url);
    if (relative.startsWith("../") && relative.endsWith("../" + url.path().substring(1)))
      relative = url.path();
    return relative.isEmpty() ? "." : PercentEncoding.decode(relative);
  }

  /** Writes the URLs beneath the working directory, in a message, as relative ones. */
  public String within(String text) {
    String here = workingDirectory.toString();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = text.indexOf(here); at >= 0; at = text.indexOf(here, at + here.length())) {
      // In "oci+file:///app/", the URL is part of another one.
      if (at > 0 && text.charAt(at - 1) != ' ' && text.charAt(at - 1) != '\'') continue;
      out.append(text, copied, at).append("./");
      copied = at + here.length();
    }
    return out.append(text, copied, text.length()).toString();
  }
}
