package dev.resolvent.bare;

import java.util.ArrayList;
import java.util.List;

/** The routine {@code linked}: the names that an addon has as a library of the application. */
final class LinkedFrame extends EachHost {
  private final Addon addon;
  private final String protocol;

  LinkedFrame(Addon addon, List<AddonHost> unserved, String protocol) {
    super(unserved);
    this.addon = addon;
    this.protocol = protocol;
  }

  @Override
  Routine searchFor(AddonHost host) {
    List<String> urls = new ArrayList<>();
    for (String name : host.libraryNames(addon)) urls.add(protocol + name);
    return firstOf(urls, null);
  }

  @Override
  List<String> conditionsOf(AddonHost host) {
    return List.of(host.platform());
  }

  @Override
  protected String rule() {
    return "linked";
  }
}
