package dev.resolvent.typescript.packages;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.State;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the nearest package.json. Unlike Node.js, tsc does not stop at a node_modules. */
public final class NearestPackage extends NearestManifest {
  private final CompilerVersion version;
  private final String purpose;

  public NearestPackage(Url directory, CompilerVersion version) {
    this(directory, version, "");
  }

  /** {@code purpose} tells a trace why the package is wanted. */
  public NearestPackage(Url directory, CompilerVersion version, String purpose) {
    super(directory);
    this.version = version;
    this.purpose = purpose;
  }

  @Override
  protected Move read(Url directory, State<Optional<PackageFile>> next) {
    return call(new ReadManifest(directory, version), next);
  }

  /** The package's {@code type}, if there is a package and that is a string. */
  public static @Nullable String typeOf(Optional<PackageFile> scope) {
    return scope.isEmpty() ? null : scope.get().manifest().string("type");
  }

  @Override
  protected String rule() {
    return purpose.isEmpty() ? "package scope" : purpose + " > package scope";
  }
}
