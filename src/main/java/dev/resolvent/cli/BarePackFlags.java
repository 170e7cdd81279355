package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.bare.BundleFormat;
import dev.resolvent.batch.Dialect;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.BarePack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Turns the flags of {@code pack --for bare} into a call of the library. */
final class BarePackFlags {
  static final List<Flag> FLAGS =
      List.of(
          Flag.BASE,
          Flag.OFFLOAD,
          Flag.OFFLOAD_ADDONS,
          Flag.OFFLOAD_ASSETS,
          Flag.BUNDLE_FORMAT,
          Flag.ENCODING,
          Flag.BUILTINS,
          Flag.DEFER,
          Flag.IMPORTS,
          Flag.HOST,
          Flag.LINKED);

  private BarePackFlags() {}

  static PackResult pack(Invocation invocation, Project project, Path out) {
    // A Path has lost the final slash.
    if (invocation.value(Flag.OUT, "").endsWith("/"))
      throw new ResolveException(
          INVALID_REQUEST, "A bundle is one file, so --out needs a name such as app.bundle");
    Requests requests = new Requests(project.host(), project.directory());
    BarePack pack =
        BarePack.of(project)
            .runtime(AddonFlags.runtime(moduleRules(invocation, requests), invocation))
            // bare-pack knows an entry by the path that names it, even if that is a link.
            .main(pathOf(requests.place(invocation.operands().get(0))))
            .encoding(choice(invocation, Flag.ENCODING, BundleEncoding.values()));
    if (invocation.has(Flag.BASE))
      pack.base(pathOf(requests.place(invocation.value(Flag.BASE, ""))));
    if (invocation.has(Flag.BUNDLE_FORMAT))
      pack.format(choice(invocation, Flag.BUNDLE_FORMAT, BundleFormat.values()));
    if (invocation.has(Flag.OFFLOAD) || invocation.has(Flag.OFFLOAD_ADDONS)) pack.offloadAddons();
    if (invocation.has(Flag.OFFLOAD) || invocation.has(Flag.OFFLOAD_ASSETS)) pack.offloadAssets();
    return pack.writeTo(out);
  }

  private static Bare moduleRules(Invocation invocation, Requests requests) {
    JsonObject options = requests.options(invocation, Dialect.BARE.id());
    Bare.Builder rules =
        BareRuntime.moduleRules()
            .defer(Requests.items(invocation.values(Flag.DEFER)).toArray(String[]::new));
    JsonValue builtins = options.get("builtins");
    if (builtins != null) rules.builtins(builtins);
    JsonObject imports = options.object("imports");
    if (imports != null) rules.imports(imports.toMap());
    return rules.build();
  }

  private static String pathOf(Url place) {
    if (place.isFile()) return FilePaths.pathOf(place);
    throw new ResolveException(
        INVALID_REQUEST,
        "A bundle is made of files, not of " + Text.quoted(place.withLoginHidden().toString()));
  }

  /** The first of the values is the default. */
  private static <T> T choice(Invocation invocation, Flag flag, T[] values) {
    List<String> words = Stream.of(values).map(String::valueOf).toList();
    return values[words.indexOf(invocation.choice(flag, words.toArray(String[]::new)))];
  }
}
