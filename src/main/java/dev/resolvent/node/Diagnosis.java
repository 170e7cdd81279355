package dev.resolvent.node;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.Question;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.Map;

/**
 * Runs a search only to improve the message of an import that has failed. What it finds is not the
 * result, so its candidates are asked as plain files, and no fault in a manifest may stop it.
 */
final class Diagnosis extends Finder<Url> {
  private final Finder<Url> search;

  Diagnosis(Finder<Url> search) {
    this.search = search;
  }

  @Override
  protected Move start() {
    return callIntercepted(search, this::reword, this::finish);
  }

  private Move reword(Question question) {
    if (question instanceof Question.YesOrNo asked && asked.step() instanceof Candidate candidate) {
      return asked.aboutFile(candidate.url());
    }
    if (!(question instanceof Question.ForManifest asked)) return question;
    return asked.redirected(
        file -> asked.answer(file.map(Diagnosis::mainAlone).orElse(null)),
        malformed -> passOver(malformed, asked));
  }

  private Move passOver(ResolveException malformed, Question asked) {
    warn(malformed);
    return asked.byDefault();
  }

  /** The search needs no other field, and a faulty one would make it throw. */
  private static Manifest mainAlone(PackageFile file) {
    String main = file.manifest().string("main");
    return Manifest.of(main == null ? Map.of() : Map.of("main", main));
  }
}
