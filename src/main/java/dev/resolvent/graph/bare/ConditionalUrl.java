package dev.resolvent.graph.bare;

import dev.resolvent.url.Url;
import java.util.List;

/**
 * One place that a specifier leads to.
 *
 * @param conditions the import's own condition and then those that matched, outermost first
 * @param url a module, a directory of assets, or what the runtime supplies
 */
public record ConditionalUrl(List<String> conditions, Url url) {}
