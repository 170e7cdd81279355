package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.scan.token.StringLiterals;
import dev.resolvent.url.login.Logins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what is found in one file, and at the end turns offsets into lines and columns. */
final class Findings {
  private static final int MOST_IMPORTS = 2_000_000;
  private static final int MOST_LANGUAGES = 100;
  private static final int LONGEST_EXPRESSION = 80;

  private final String fileName;
  final byte[] source;
  private final boolean holdsOnlyTypes;
  private final List<ImportSite> sites = new ArrayList<>();

  final Set<String> unreadLanguages = new LinkedHashSet<>();
  @Nullable ScannedPage page;
  @Nullable Boolean checksTypes;
  boolean hasModuleSyntax;
  boolean hasCommonJsSigns;

  // Lines are counted only as far as the last import, which is mostly near the top.
  private int counted;
  private int line = 1;
  private int column = 1;

  Findings(String fileName, byte[] source, int start, boolean holdsOnlyTypes) {
    this.fileName = fileName;
    this.source = source;
    this.counted = start;
    this.holdsOnlyTypes = holdsOnlyTypes;
  }

  <S extends ImportSite> S add(S site) {
    if (sites.size() == MOST_IMPORTS) {
      throw new ResolveException(
          ErrorCode.LIMIT_EXCEEDED,
          "Cannot scan " + Text.printable(fileName) + ": it passes the limit of 2,000,000 imports");
    }
    site.isTypeOnly |= holdsOnlyTypes;
    sites.add(site);
    return site;
  }

  /** Adds an import whose specifier is the string literal between two offsets. */
  ImportSite addLiteral(ScannedImport.Kind kind, int start, int end) {
    ImportSite site = add(new ImportSite(kind, start));
    site.end = end;
    site.isLiteral = true;
    site.isConfirmed = true;
    return site;
  }

  /** Adds a reference that is no call, and whose text is still to be set. */
  ReferenceSite addReference(ScannedReference.Kind kind, int start) {
    ReferenceSite site = add(new ReferenceSite(kind, ScannedImport.Kind.IMPORT, start));
    site.isConfirmed = true;
    return site;
  }

  void addUnreadLanguage(String language) {
    if (unreadLanguages.size() < MOST_LANGUAGES) unreadLanguages.add(language);
  }

  /** The sites that have been added since there were this many. */
  List<ImportSite> sitesSince(int count) {
    return sites.subList(count, sites.size());
  }

  int siteCount() {
    return sites.size();
  }

  ScanResult toResult() {
    List<ScannedImport> literal = new ArrayList<>();
    List<ScannedImport> computed = new ArrayList<>();
    List<ScannedReference> references = new ArrayList<>();
    // Sites may be added out of order, since a comment is read while the tokenizer looks ahead.
    // They are taken from the end of the list, so that each is freed once it is converted.
    sites.sort(Comparator.comparingInt(site -> -site.start));
    while (!sites.isEmpty()) {
      ImportSite site = sites.remove(sites.size() - 1);
      if (!site.isConfirmed) continue;
      countUpTo(site.start);
      ScannedImport found = new ScannedImport(site, textOf(site), line, column);
      if (site instanceof ReferenceSite reference) {
        references.add(new ScannedReference(reference, found));
      } else {
        hasCommonJsSigns |= site.kind == ScannedImport.Kind.REQUIRE && !site.isTypeOnly;
        (site.isLiteral ? literal : computed).add(found);
      }
    }
    return new ScanResult(literal, computed, references, this);
  }

  String textOf(ImportSite site) {
    if (site.specifier != null) return site.specifier;
    return site.isLiteral ? StringLiterals.value(source, site.start, site.end) : excerpt(site);
  }

  /** The source between two offsets. */
  String text(int start, int end) {
    return Text.decode(Arrays.copyOfRange(source, start, end), UTF_8);
  }

  private String excerpt(ImportSite site) {
    int end = Math.min(site.end, site.start + LONGEST_EXPRESSION);
    while (end < site.end && end > site.start && isContinuation(source[end])) end--;
    String text = text(site.start, end);
    if (end == site.end) return text;
    if (!text.contains("//")) return text + "...";
    String cleared = Logins.hiddenIn(text(site.start, Math.min(site.end, end + Logins.LONGEST)));
    return cleared.substring(0, Math.min(cleared.length(), text.length())) + "...";
  }

  private static boolean isContinuation(byte c) {
    return (c & 0xC0) == 0x80;
  }

  private void countUpTo(int offset) {
    byte[] bytes = source;
    int lineStart = counted;
    boolean isAscii = true;
    for (int at = counted; at < offset; at++) {
      byte c = bytes[at];
      if (c > '\r') continue;
      if (c == '\n' || (c == '\r' && bytes[at + 1] != '\n')) {
        lineStart = at + 1;
      } else if (Lexemes.isLineSeparator(bytes, at, offset)) {
        at += 2;
        lineStart = at + 1;
      } else {
        isAscii &= c >= 0;
        continue;
      }
      line++;
      column = 1;
      isAscii = true;
    }
    column += isAscii ? offset - lineStart : codeUnits(lineStart, offset);
    counted = offset;
  }

  /** The length in UTF-16. A byte that is no part of a UTF-8 character counts as one. */
  private int codeUnits(int from, int to) {
    int units = 0;
    for (int at = from; at < to; units++) {
      int length = Integer.numberOfLeadingZeros(~source[at++] & 0xFF) - 24;
      int end = at;
      while (end < to && end - at < length - 1 && isContinuation(source[end])) end++;
      if (length > 4 || end - at != length - 1) continue;
      at = end;
      if (length == 4) units++;
    }
    return units;
  }
}
