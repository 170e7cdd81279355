package dev.resolvent.project;

import static dev.resolvent.project.Marks.APP;
import static dev.resolvent.testing.Errors.assertContains;

import dev.resolvent.testing.Trees;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
  private static final String FILES =
      """
      --- package.json
      {"imports": {"#built": "./out/built.js"}, "dependencies": {"p": "1", "listed": "1"},
       "optionalDependencies": {"maybe": "1"}}
      --- .gitignore
      dist
      --- node_modules/p/package.json
      {"exports": {"./gone": "./gone.js"}}
      --- lib/index.js
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import 'maybe'                        ¦ as optional; install it if you need it
          import 'listed'                       ¦ install the project's dependencies
          import './dist/a.js'                  ¦ which Git ignores
          import 'p/gone'                       ¦ Correct the import or that package.json
          import 'p/hidden'                     ¦ Import a subpath that the package exports
          import '#built'                       ¦ out/built.js, which does not exist
          import '#unknown'                     ¦ Add it to "imports"
          import 'file:///nowhere.js'           ¦ Correct the path
          import 'node:nothing'                 ¦ no built-in module of this name
          import 'odd:thing'                    ¦ No runtime that we know has this scheme
          import 'unlisted'                     ¦ Add 'unlisted' to the dependencies
          import '~/a'                          ¦ an alias that no config shows
          require.resolve('unlisted')           ¦ Add 'unlisted' to the dependencies
          new URL('./log.txt', import.meta.url) ¦ unless the program writes this file
          import.meta.glob('./none/*.js')       ¦ unless it may match nothing
          import.meta.resolve('unlisted')       ¦ Add 'unlisted' to the dependencies
          new Worker(new URL('w/x.js', import.meta.url)) ¦ Correct the path
          """)
  void eachKindOfBrokenImportGetsItsOwnAdvice(String source, String advice) {
    try (Project project = Project.builder(Trees.app(FILES + "--- m.js\n" + source), APP).open()) {
      assertContains(project.problems().toString(), advice);
    }
  }
}
