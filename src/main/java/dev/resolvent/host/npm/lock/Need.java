package dev.resolvent.host.npm.lock;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One dependency of a package.
 *
 * @param spec the range, alias, path or URL that is asked for
 */
record Need(String name, String spec, Kind kind) {
  enum Kind {
    REQUIRED,
    OPTIONAL,
    /** A lockfile may lack it, since {@code --legacy-peer-deps} installs no peers. */
    PEER,
    OPTIONAL_PEER
  }

  /**
   * The dependencies in a package.json or in an entry of a lockfile, by name. Where two fields list
   * a name, the later one here counts.
   */
  static Map<String, Need> allIn(JsonObject json, boolean withDevelopment) {
    Map<String, Need> needs = new LinkedHashMap<>();
    add(json.object("peerDependencies"), Kind.PEER, needs);
    JsonObject meta = json.object("peerDependenciesMeta");
    for (int i = 0; meta != null && i < meta.size(); i++) {
      Need peer = needs.get(meta.key(i));
      if (peer != null
          && meta.value(i) instanceof JsonObject about
          && about.get("optional") == JsonLiteral.TRUE)
        needs.put(peer.name, new Need(peer.name, peer.spec, Kind.OPTIONAL_PEER));
    }
    add(json.object("dependencies"), Kind.REQUIRED, needs);
    add(json.object("optionalDependencies"), Kind.OPTIONAL, needs);
    if (withDevelopment) add(json.object("devDependencies"), Kind.REQUIRED, needs);
    return needs;
  }

  private static void add(@Nullable JsonObject field, Kind kind, Map<String, Need> needs) {
    for (int i = 0; field != null && i < field.size(); i++) {
      if (field.value(i) instanceof JsonString spec)
        needs.put(field.key(i), new Need(field.key(i), spec.value(), kind));
    }
  }

  /** Whether the package that has this need is of no use without it. */
  boolean isVital() {
    return kind == Kind.REQUIRED || kind == Kind.PEER;
  }
}
