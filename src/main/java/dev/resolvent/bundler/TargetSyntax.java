package dev.resolvent.bundler;

import dev.resolvent.node.packages.Target;
import dev.resolvent.node.packages.TargetWalk;

/** How odd targets in {@code exports} and {@code imports} are read. */
enum TargetSyntax {
  /** As in Node.js, an array is a list of fallbacks, in which an invalid target is passed over. */
  NODE {
    @Override
    Target choose(TargetWalk walk) {
      return walk.first();
    }

    @Override
    Target ofMisplacedSlash(Target.Invalid target) {
      return target;
    }

    @Override
    boolean allowsInImports(String path) {
      return true;
    }
  },

  /** An array is checked as a whole, even the items after the one that is taken. */
  ENHANCED_RESOLVE {
    @Override
    Target choose(TargetWalk walk) {
      return walk.firstOfCheckedArrays();
    }

    @Override
    Target ofMisplacedSlash(Target.Invalid target) {
      return new Target.Fault(target::toException);
    }

    @Override
    boolean allowsInImports(String path) {
      return !path.contains("//");
    }
  };

  abstract Target choose(TargetWalk walk);

  /** What becomes of a target that ends in a slash while its key does not, or the reverse. */
  abstract Target ofMisplacedSlash(Target.Invalid target);

  /** Whether {@code imports} may lead to a relative path that has no forbidden segment. */
  abstract boolean allowsInImports(String path);
}
