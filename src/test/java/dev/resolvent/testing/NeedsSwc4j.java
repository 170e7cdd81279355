package dev.resolvent.testing;

import dev.resolvent.pack.compile.SwcTranspiler;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Disables a test on a platform for which swc4j has no native library. It goes by the platform and
 * not by the class path, so that a library which has gone missing still fails the tests.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsSwc4j.Condition.class)
public @interface NeedsSwc4j {
  /** Looks at the platform that runs the tests. */
  final class Condition implements ExecutionCondition {
    public static Optional<String> whyUnmet() {
      String platform = SwcTranspiler.platform();
      return SwcTranspiler.PLATFORMS.contains(platform)
          ? Optional.empty()
          : Optional.of("Maven finds no native library of swc4j for " + platform);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return whyUnmet()
          .map(ConditionEvaluationResult::disabled)
          .orElse(ConditionEvaluationResult.enabled("swc4j has a library for this platform"));
    }
  }
}
