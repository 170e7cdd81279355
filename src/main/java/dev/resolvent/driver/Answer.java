package dev.resolvent.driver;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a host said to one question. {@code toString()} puts it in a word or two. */
public sealed interface Answer {
  /**
   * The answer to a {@code Candidate}, a {@code FileRequest} or a {@code DirectoryRequest}.
   *
   * @param exists whether it exists
   */
  record Existence(boolean exists) implements Answer {
    @Override
    public String toString() {
      return exists ? "found" : "missing";
    }
  }

  /**
   * The answer to a {@code PackageRequest}.
   *
   * @param manifest the manifest, or null if there is none
   */
  record PackageJson(@Nullable Manifest manifest) implements Answer {
    @Override
    public String toString() {
      return manifest == null ? "missing" : "read";
    }
  }

  /**
   * The answer to a {@code RealPathRequest}.
   *
   * @param url where the URL leads
   */
  record RealPath(Url url) implements Answer {
    @Override
    public String toString() {
      return url.toString();
    }
  }

  /**
   * The answer to a {@code TextRequest}.
   *
   * @param text the text, or null if there is no such file
   */
  record Contents(@Nullable String text) implements Answer {
    @Override
    public String toString() {
      return text == null ? "missing" : "read";
    }
  }

  /**
   * The answer to a {@code VersionRequest}.
   *
   * @param versions those on offer, or null if the host leaves it open
   */
  record Versions(@Nullable List<String> versions) implements Answer {
    @Override
    public String toString() {
      return versions == null ? "left open" : versions.size() + " on offer";
    }
  }

  /**
   * The host could not answer.
   *
   * @param error why not
   */
  record Failure(ResolveException error) implements Answer {
    @Override
    public String toString() {
      return "failed";
    }
  }
}
