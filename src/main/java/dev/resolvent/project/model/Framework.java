package dev.resolvent.project.model;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Spelling;
import dev.resolvent.project.config.ConfigValue.Location;
import dev.resolvent.project.config.ConfiguredAlias;
import dev.resolvent.project.config.ConfiguredAlias.Reach;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import dev.resolvent.url.path.Globs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What a framework supplies, with no file or setting in the project to show for it. */
public final class Framework {
  static final Framework REACT_NATIVE =
      named("React Native", "react-native", "expo")
          .extensions(".web.js", ".web.jsx", ".web.ts", ".web.tsx");

  private static final List<Framework> ALL =
      List.of(
          REACT_NATIVE,
          named("SvelteKit", "@sveltejs/kit")
              .modules(
                  "$app/env",
                  "$app/env/private",
                  "$app/env/public",
                  "$app/environment",
                  "$app/forms",
                  "$app/manifest",
                  "$app/navigation",
                  "$app/paths",
                  "$app/server",
                  "$app/service-worker",
                  "$app/state",
                  "$app/stores",
                  "$app/types")
              .modules(
                  "$env/dynamic/private",
                  "$env/dynamic/public",
                  "$env/static/private",
                  "$env/static/public",
                  "$service-worker")
              .prefixes("$app/", "$env/")
              .generated("*/$types", "*/$types.js", "*/$types.d.ts")
              .alias("$lib", "src/lib"),
          named("Astro", "astro")
              .modules(
                  "astro:actions",
                  "astro:assets",
                  "astro:components",
                  "astro:config/client",
                  "astro:config/server",
                  "astro:container",
                  "astro:content",
                  "astro:db",
                  "astro:env/client",
                  "astro:env/server",
                  "astro:i18n",
                  "astro:middleware",
                  "astro:prefetch",
                  "astro:schema",
                  "astro:transitions",
                  "astro:transitions/client")
              .prefixes("astro:")
              .generated("*/.astro/*"),
          named("Nuxt", "nuxt")
              .modules("#app", "#components", "#head", "#imports", "#vue-router")
              .packages("h3", "nitropack", "ofetch", "vue", "vue-router")
              .generated("#app/*", "#build/*", "#internal/*", "*/.nuxt/*")
              .alias("~", "app")
              .alias("~", ".")
              .alias("@", "app")
              .alias("@", ".")
              .alias("~~", ".")
              .alias("@@", ".")
              .alias("#shared", "shared")
              .extensions(".vue"),
          named("Next.js", "next").modules("server-only", "client-only").generated("*/.next/*"),
          named("React Router", "@react-router/dev").generated("*/+types/*"),
          named("Docusaurus", "@docusaurus/core")
              .generated(
                  "@docusaurus/[A-Z]*",
                  "@docusaurus/use*",
                  "@docusaurus/constants",
                  "@docusaurus/isInternalUrl",
                  "@docusaurus/renderRoutes",
                  "@docusaurus/router")
              .generated("@generated/*", "@theme/*", "@theme-init/*", "@theme-original/*")
              .packages("@docusaurus/plugin-content-docs", "@docusaurus/theme-common")
              .alias("@site", "."),
          named("Vue CLI", "@vue/cli-service").alias("@", "src").extensions(".vue"),
          named("vue-loader", "vue-loader").extensions(".vue"),
          named("Umi", "umi", "@umijs/max").generated("@@/*").alias("@", "src"),
          named("Parcel", "parcel")
              .alias("~", ".")
              .pipelines("bundle-text:", "data-url:", "raw:", "url:", "worklet:"),
          named("UnoCSS", "unocss").modules("uno.css").generated("uno:*"),
          named("unplugin-icons", "unplugin-icons").generated("~icons/*"),
          named("Meteor", "meteor-node-stubs").generated("meteor/*"),
          named("Bun", "bun", "@types/bun", "bun-types")
              .modules("bun", "bun:bundle", "bun:ffi", "bun:jsc", "bun:sqlite", "bun:test")
              .prefixes("bun:"),
          named("VS Code", "vscode").modules("vscode"));

  private record Folder(String alias, String path) {}

  private final String name;
  private final List<String> signs;
  private final List<String> modules = new ArrayList<>();
  private final List<String> prefixes = new ArrayList<>();
  private final List<String> generated = new ArrayList<>();
  private final List<String> packages = new ArrayList<>();
  private final List<String> pipelines = new ArrayList<>();
  private final List<String> extensions = new ArrayList<>();
  private final List<Folder> folders = new ArrayList<>();

  private Framework(String name, List<String> signs) {
    this.name = name;
    this.signs = signs;
  }

  /** A package uses the framework if it lists one of the signs as a dependency or an engine. */
  private static Framework named(String name, String... signs) {
    return new Framework(name, List.of(signs));
  }

  /** The modules that it always has. */
  private Framework modules(String... names) {
    Collections.addAll(modules, names);
    return this;
  }

  /** The prefixes under which it has no more than its {@link #modules}, as far as we know. */
  private Framework prefixes(String... starts) {
    Collections.addAll(prefixes, starts);
    return this;
  }

  /** Globs for the modules that it makes when it runs, and that differ from project to project. */
  private Framework generated(String... globs) {
    Collections.addAll(generated, globs);
    return this;
  }

  /** The packages that its manual tells users to import, and not to list. */
  private Framework packages(String... names) {
    Collections.addAll(packages, names);
    return this;
  }

  /** The prefixes that say how a file is to be loaded, and are followed by its specifier. */
  private Framework pipelines(String... starts) {
    Collections.addAll(pipelines, starts);
    return this;
  }

  private Framework extensions(String... optional) {
    Collections.addAll(extensions, optional);
    return this;
  }

  /** The extensions that may be left out of a specifier. */
  List<String> extensions() {
    return extensions;
  }

  private Framework alias(String alias, String path) {
    folders.add(new Folder(alias, path));
    return this;
  }

  static List<Framework> usedBy(Dependencies dependencies) {
    List<Framework> used = new ArrayList<>();
    for (Framework framework : ALL) {
      if (framework.isAmong(dependencies)) used.add(framework);
    }
    return used;
  }

  boolean isAmong(Dependencies dependencies) {
    for (String sign : signs) {
      if (dependencies.declares(sign) || dependencies.runsOn(sign)) return true;
    }
    return false;
  }

  public String name() {
    return name;
  }

  public boolean has(String specifier) {
    return modules.contains(specifier);
  }

  public boolean brings(String name) {
    return packages.contains(name);
  }

  public boolean generates(String specifier) {
    return generated.stream().anyMatch(glob -> Globs.matches(glob, specifier));
  }

  /** Whether the specifier is under one of its prefixes, whether or not it has such a module. */
  public boolean claims(String specifier) {
    return prefixes.stream().anyMatch(specifier::startsWith);
  }

  /** The module whose name is nearest to a misspelled one, if any is near. */
  public Optional<String> nearest(String specifier) {
    return Optional.ofNullable(Spelling.closest(specifier, modules));
  }

  public String withoutPipeline(String specifier) {
    for (String pipeline : pipelines) {
      if (specifier.startsWith(pipeline)) return specifier.substring(pipeline.length());
    }
    return specifier;
  }

  List<ConfiguredAlias> aliasesIn(Url directory) {
    List<ConfiguredAlias> aliases = new ArrayList<>();
    for (Folder folder : folders) {
      Location target = new Location(FilePaths.resolve(directory, folder.path()), false);
      aliases.add(
          new ConfiguredAlias(
              new ConfiguredAlias.Name(folder.alias()),
              List.of(target),
              PackageFile.urlIn(directory),
              Reach.TOOL));
    }
    return aliases;
  }
}
