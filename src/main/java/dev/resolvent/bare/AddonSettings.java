package dev.resolvent.bare;

import java.util.List;

/**
 * The options of an addon's resolution; {@link BareAddon.Builder} describes them.
 *
 * @param modules what the routines that are shared with modules run under
 */
record AddonSettings(
    Context modules,
    List<AddonHost> hosts,
    List<String> extensions,
    boolean linked,
    String linkedProtocol) {}
