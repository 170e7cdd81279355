package dev.resolvent.typescript;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;

/** Small projects in memory, under file:///app/. */
final class Projects {
  static final Url APP = Url.parse("file:///app/");
  static final Url MAIN = at("main.ts");
  static final Url TSCONFIG = at("tsconfig.json");

  private Projects() {}

  static Url at(String path) {
    return APP.resolve(path);
  }

  static Host files(String block) {
    return Trees.app(block);
  }

  /** Takes paths and texts in turn. In a text, each ' stands for a ". */
  static Host files(String... pathsAndTexts) {
    MemoryHost.Builder host = MemoryHost.builder();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      host.file(at(pathsAndTexts[i]).toString(), pathsAndTexts[i + 1].replace('\'', '"'));
    }
    return host.build();
  }

  static TypeScript.Builder bundler() {
    return TypeScript.builder().moduleResolution(Strategy.BUNDLER);
  }

  static Url resolve(TypeScript.Builder options, Host host, String specifier) {
    return Resolver.of(options.build(), host).resolve(specifier, MAIN).url();
  }

  static Trace trace(TypeScript.Builder options, Host host, String specifier) {
    return Resolver.of(options.build(), host).trace(specifier, MAIN);
  }

  static void assertMentions(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), () -> part + " in " + text);
    }
  }
}
