package dev.resolvent.batch;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.Mode;
import dev.resolvent.typescript.TypeScript;

/** Reads the options of {@code typescript}. */
final class TypeScriptOptions {
  private TypeScriptOptions() {}

  static Setup setUp(Fields options, FileSource files) {
    TypeScript.Builder typeScript =
        TypeScript.builder().ambientModules(options.strings("ambientModules"));
    if (options.has("tsconfig")) typeScript.tsconfig(options.url("tsconfig"));
    else typeScript.owningTsconfig();
    typeScript.installedVersion();
    options.ifGiven("version", field -> typeScript.version(options.string(field)));
    if (options.has("mode")) typeScript.mode(mode(options));
    return new Setup(typeScript.build(), files.host());
  }

  private static Mode mode(Fields options) {
    String name = options.string("mode");
    return switch (name) {
      case "import" -> Mode.IMPORT;
      case "require" -> Mode.REQUIRE;
      default ->
          throw options.invalid("mode", "must be import or require, not " + Text.quoted(name));
    };
  }
}
