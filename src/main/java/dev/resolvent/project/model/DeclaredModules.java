package dev.resolvent.project.model;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names that a project gives with {@code declare module}: in its own declaration files, in
 * those that they refer to, and in the {@code types} of its tsconfigs.
 */
final class DeclaredModules {
  private static final int MOST_FILES = 2_000;

  private static final Pattern REFERENCE =
      Pattern.compile("(?m)^///[ \\t]*<reference[ \\t]+(types|path)=[\"']([^\"'\\n]+)");

  private final ProjectFiles files;
  private final Resolver types;
  private final Set<String> names = new HashSet<>();
  private final Set<Url> seen = new HashSet<>();
  private final Deque<Url> waiting = new ArrayDeque<>();
  private @Nullable ResolveException unreadTypes;

  DeclaredModules(ProjectFiles files, Url root, List<Url> sources) {
    this.files = files;
    this.types =
        Resolver.of(TypeScript.builder().moduleResolution(Strategy.BUNDLER).build(), files.host());
    for (String name : files.names(root)) {
      // A generated file such as next-env.d.ts counts, although .gitignore excludes it.
      if (Extensions.isDeclaration(name) || name.matches("[jt]sconfig.*\\.json"))
        add(ProjectFiles.child(root, name));
    }
    for (Url file : sources) {
      if (Extensions.isDeclaration(file.name())) add(file);
    }
    while (!waiting.isEmpty()) read(waiting.remove());
  }

  /**
   * A pattern such as "*.svg" gives the types of files that must still exist, so it does not count.
   *
   * @throws ResolveException if the name may be among types that could not be read
   */
  boolean has(String specifier) {
    if (names.contains(specifier)) return true;
    for (String name : names) {
      int star = name.indexOf('*');
      if (star > 0
          && specifier.startsWith(name.substring(0, star))
          && specifier.endsWith(name.substring(star + 1))) return true;
    }
    if (unreadTypes != null) throw unreadTypes;
    return false;
  }

  private void add(Url file) {
    if (seen.size() < MOST_FILES && seen.add(file)) waiting.add(file);
  }

  private void read(Url file) {
    byte[] source = files.read(file);
    if (source == null) return;
    Tokenizer tokens = new Tokenizer(source, 0, source.length, false);
    boolean isInTypes = false;
    while (tokens.next() != Token.END) {
      if (tokens.kind() == ']' || tokens.kind() == '}') isInTypes = false;
      if (tokens.kind() != Token.STRING) continue;
      if (tokens.previousKind() == Token.MODULE) names.add(tokens.stringValue());
      else if (isInTypes) addTypes(tokens.stringValue(), file);
      else isInTypes = tokens.is("\"types\"") && file.name().endsWith(".json");
    }
    for (Matcher reference = REFERENCE.matcher(Text.decode(source)); reference.find(); ) {
      if (reference.group(1).equals("path")) add(FilePaths.resolve(file, reference.group(2)));
      else addTypes(reference.group(2), file);
    }
  }

  private void addTypes(String name, Url from) {
    try {
      types.tryResolve(name, from).ifPresent(found -> add(found.url()));
    } catch (ResolveException refused) {
      // Types that cannot be found declare nothing, but types that cannot be read might.
      if (refused.code() == IO_FAILURE) unreadTypes = refused;
    }
  }
}
