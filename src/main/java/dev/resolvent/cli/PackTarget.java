package dev.resolvent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The values of {@code --for}, each with the flags that only it takes. */
enum PackTarget {
  GRAALJS,
  BROWSER,
  BARE;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names of the targets that take a flag; none if it is no flag of a target. */
  static List<String> thatTake(Flag flag) {
    List<String> names = new ArrayList<>();
    for (PackTarget target : values()) {
      if (target.flags().contains(flag)) names.add(target.id());
    }
    return names;
  }

  private List<Flag> flags() {
    return switch (this) {
      case GRAALJS -> GraalJsPackFlags.FLAGS;
      case BROWSER -> BrowserPackFlags.FLAGS;
      case BARE -> BarePackFlags.FLAGS;
    };
  }
}
