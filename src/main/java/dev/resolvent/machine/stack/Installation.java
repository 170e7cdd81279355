package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table that says where each package is, in place of the search through node_modules. A machine
 * that is given one consults it in every {@link PackageWalk}. A package map is an option of the
 * rules instead, since it also changes the steps before that walk.
 */
public interface Installation {
  /**
   * The frame that finds what one module, or the modules in a directory, may import. Its result is
   * empty if the table does not cover the importer, and then node_modules is searched as usual.
   */
  Frame<Optional<Reach>> reachOf(Url importer);

  /** What traces and errors call the rule that consults this table. */
  String ruleName();

  /** The packages that one package may import. */
  interface Reach {
    /** A package's directory, or null. A name that stands for a single module gives that file. */
    @Nullable Url locate(String name);

    /** Like {@link #locate}, for a tool that may be installed once for the whole project. */
    @Nullable Url locateTool(String name);

    /** A sentence that says why {@link #locate} gives what it does. */
    String explain(String name);

    /** A sentence that says how to bring back a package that is not where the table has it. */
    String howToReinstall();
  }

  /** A machine that can make use of an installation. */
  interface User {
    /** Called before the first step. */
    void use(Installation installation);
  }
}
