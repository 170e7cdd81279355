package dev.resolvent.pack.browser;

import dev.resolvent.url.Url;

/** One file of a browser's pack: a source, and what is made of it. */
record PackUnit(Url source, Role role) {
  /** What an alias or a "browser" field sets to false. It is a CommonJS module with no code. */
  static final Url EMPTY = Url.parse("empty:");

  static final PackUnit RUNTIME = new PackUnit(Url.parse("resolvent:runtime"), Role.RUNTIME);

  enum Role {
    /** An ES module, or a CommonJS module or JSON that runs when its {@code load} is called. */
    SCRIPT(".js"),
    /** What an ES module imports in place of a CommonJS one. It obeys {@code __esModule}. */
    FACADE(".import.js"),
    /** The same, with all of {@code module.exports} as the default export, as in Node.js. */
    NODE_FACADE(".node-import.js"),
    /** The script that a worker is started with. */
    WORKER(".worker.js"),
    /** Vite's "?worker": a module whose default export starts the worker. */
    WORKER_CLASS(".worker-class.js"),
    /** Vite's "?worker&url". */
    WORKER_URL(".worker-url.js"),
    /** A module whose default export is the URL of a file. */
    URL(".url.js"),
    /** A module whose default export is the text of a file. */
    TEXT(".text.js"),
    /** A module that adds a style sheet to the page. */
    SHEET_LOADER(".js"),
    SHEET(".css"),
    /** A file that is copied. */
    ASSET(""),
    RUNTIME(".js");

    /** How the name ends, since servers choose the media type by that. */
    final String ending;

    Role(String ending) {
      this.ending = ending;
    }
  }

  PackUnit as(Role other) {
    return new PackUnit(source, other);
  }
}
