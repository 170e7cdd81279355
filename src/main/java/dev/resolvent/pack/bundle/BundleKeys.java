package dev.resolvent.pack.bundle;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;

/** Names files as a bundle does: "/lib/a.js" within its base, and "/../b.js" outside. */
final class BundleKeys {
  private final Url base;
  private final List<String> baseNames;

  BundleKeys(Url base) {
    this.base = base;
    this.baseNames = namesIn(base);
  }

  /** A URL of another kind, such as that of a linked library, is its own key. */
  String of(Url url) {
    if (!url.scheme().equals(base.scheme()) || !url.host().equals(base.host()))
      return url.toString();
    List<String> names = namesIn(url);
    int shared = 0;
    while (shared < Math.min(names.size(), baseNames.size())
        && isSameName(names.get(shared), baseNames.get(shared))) shared++;
    String way =
        "/..".repeat(baseNames.size() - shared)
            + (shared == names.size() ? "" : "/")
            + String.join("/", names.subList(shared, names.size()));
    return way.isEmpty() ? "/" : way;
  }

  private static List<String> namesIn(Url url) {
    List<String> names = List.of(url.path().split("/", -1));
    return names.subList(1, names.size() - (url.isDirectory() ? 1 : 0));
  }

  /** A name may be spelled with more or fewer escapes. */
  static boolean isSameName(String one, String other) {
    return one.equals(other) || PercentEncoding.decode(one).equals(PercentEncoding.decode(other));
  }

  /** The key that a file outside the base would have if it lay within. */
  static String withoutWayUp(String key) {
    return key.replaceFirst("^(/\\.\\.(?=/|$))+", "");
  }
}
