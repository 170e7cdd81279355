package dev.resolvent.cli.project;

import dev.resolvent.url.Url;
import java.util.List;
import java.util.stream.Stream;

/**
 * The modules, aliases and extensions that frameworks supply with no file or setting to show for
 * it.
 */
enum Framework {
  SVELTEKIT(
      "@sveltejs/kit", "$app/* $env/* $service-worker */$types */$types.js", "$lib=src/lib", ""),
  NUXT(
      "nuxt",
      "#app #app/* #imports #components #build/* #head #vue-router",
      "~=app ~=. @=app @=. ~~=. @@=. #shared=shared",
      ".vue"),
  NEXT("next", "server-only client-only", "", ""),
  REACT_ROUTER("@react-router/dev", "*/+types/*", "", ""),
  DOCUSAURUS(
      "@docusaurus/core",
      "@docusaurus/* @theme/* @theme-original/* @theme-init/* @generated/*",
      "@site=.",
      ""),
  VUE_CLI("@vue/cli-service", "", "@=src", ".vue"),
  VUE_LOADER("vue-loader", "", "", ".vue"),
  REACT_NATIVE(
      "react-native",
      "",
      "",
      ".native.js .native.ts .native.tsx .ios.js .ios.ts .ios.tsx .android.js .android.ts .android.tsx .web.js .web.ts .web.tsx"),
  UNOCSS("unocss", "uno.css", "", ""),
  ICONS("unplugin-icons", "~icons/*", "", ""),
  METEOR("meteor-node-stubs", "meteor/*", "", ""),
  BUN("@types/bun", "bun", "", ""),
  VS_CODE("vscode", "vscode", "", "");

  private final String dependency;
  private final String modules;
  private final String aliases;
  private final String extensions;

  /** The lists are separated by spaces. {@code dependency} is a package's or an engine's name. */
  Framework(String dependency, String modules, String aliases, String extensions) {
    this.dependency = dependency;
    this.modules = modules;
    this.aliases = aliases;
    this.extensions = extensions;
  }

  static List<Framework> usedBy(Dependencies project) {
    return Stream.of(values())
        .filter(it -> project.declares(it.dependency) || project.runsOn(it.dependency))
        .toList();
  }

  boolean supplies(String specifier) {
    return split(modules).stream().anyMatch(pattern -> Globs.matches(pattern, specifier));
  }

  List<ConfiguredAlias> aliases(Url root) {
    return split(aliases).stream()
        .map(pair -> pair.split("=", 2))
        .map(pair -> new ConfiguredAlias(pair[0], root, "./" + pair[1]))
        .toList();
  }

  List<String> extensions() {
    return split(extensions);
  }

  private static List<String> split(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(" ", -1));
  }
}
