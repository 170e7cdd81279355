package dev.resolvent.pnp.data;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** FIND_CLOSEST_PNP_MANIFEST: reads the table of the nearest project, and runs none of its code. */
final class LoadPnpProject extends Frame<Optional<PnpProject>> {
  private final Url firstDirectory;
  private final ParsedTables tables;

  LoadPnpProject(Url firstDirectory, ParsedTables tables) {
    this.firstDirectory = firstDirectory;
    this.tables = tables;
  }

  @Override
  protected Move start() {
    return lookIn(firstDirectory);
  }

  private Move lookIn(@Nullable Url directory) {
    if (directory == null) return finish(Optional.empty());
    Url script = directory.resolve(PnpFiles.SCRIPT);
    return readText(script, text -> readScript(script, text));
  }

  private Move readScript(Url script, Optional<String> text) {
    PnpTable inlined = text.isEmpty() ? null : tables.ofScript(script, text.get());
    if (inlined != null) return locate(script, inlined);
    Url file = script.resolve(PnpFiles.DATA);
    return readText(file, data -> readData(file, data, text.isPresent()));
  }

  private Move readData(Url file, Optional<String> text, boolean hasScript) {
    if (text.isPresent()) return locate(file, tables.ofData(file, text.get()));
    if (!hasScript) return lookIn(file.directory().parent());
    throw PnpFiles.broken(
        file.resolve(PnpFiles.SCRIPT),
        "it holds no table of packages, and there is no " + PnpFiles.DATA + " beside it");
  }

  /** A location such as "../cache/" starts from where the project really is. */
  private Move locate(Url file, PnpTable table) {
    return followLinks(
        file.directory(),
        real ->
            finish(
                Optional.of(new PnpProject(file, FilePaths.canonical(real).asDirectory(), table))));
  }
}
