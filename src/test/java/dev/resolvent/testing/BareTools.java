package dev.resolvent.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs bare-pack and Bare itself, as the npm project "bare" has installed them. */
public final class BareTools {
  private BareTools() {}

  public static void barePack(Path directory, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(Installs.node(), installed("bare-pack/bin.js")));
    command.addAll(arguments);
    Processes.succeed(directory, command.toArray(String[]::new));
  }

  /** Returns what a module or a bundle prints. */
  public static String run(Path file) {
    Path bare = Path.of(installed("bare-runtime-linux-x64/bin/bare"));
    // The package leaves this to a script, and no install here runs scripts.
    if (!bare.toFile().canExecute() && !bare.toFile().setExecutable(true))
      throw new IllegalStateException("Cannot make " + bare + " executable");
    return Processes.succeed(file.getParent(), bare.toString(), file.toString());
  }

  private static String installed(String path) {
    return Installs.project("bare").resolve("node_modules").resolve(path).toString();
  }
}
