package dev.resolvent.scan;

import static dev.resolvent.scan.ScannedImport.Kind.DYNAMIC;
import static dev.resolvent.scan.ScannedImport.Kind.REQUIRE;

import dev.resolvent.scan.ScannedReference.Kind;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.Set;

/**
 * Recognizes the calls in a script that name a file and are no imports. As in {@link ImportReader},
 * each method leaves the first token that does not fit as the current one.
 */
final class ReferenceReader {
  private static final Set<String> JEST_METHODS =
      Set.of(
          "mock",
          "doMock",
          "unmock",
          "dontMock",
          "deepUnmock",
          "setMock",
          "requireActual",
          "requireMock",
          "createMockFromModule",
          "genMockFromModule");
  private static final Set<String> JEST_MODULE_METHODS =
      Set.of("unstable_mockModule", "unstable_unmockModule");
  private static final Set<String> VITEST_METHODS =
      Set.of("mock", "doMock", "unmock", "doUnmock", "importActual", "importMock");

  private final Tokenizer tokens;
  private final Findings findings;
  private final OpenCalls calls;
  private final CreatedRequires created;
  private final boolean isTypeScript;

  /** The offset of the latest parenthesis whose first argument is the script of a worker. */
  private int workerArguments = -1;

  ReferenceReader(Tokenizer tokens, Findings findings, OpenCalls calls, boolean isTypeScript) {
    this.tokens = tokens;
    this.findings = findings;
    this.calls = calls;
    this.created = new CreatedRequires(tokens, findings);
    this.isTypeScript = isTypeScript;
  }

  /** Reads what starts at the current name, and moves past that name at least. */
  void readName() {
    boolean isMember = tokens.previousKind() == '.';
    if (!hasKnownInitial() && created.isEmpty() && !(isMember && calls.isChainedToMock())) {
      tokens.next();
    } else if (created.isFactory()) {
      CreatedRequires.Loader function = created.readFactory();
      if (function != null) readCreatedRequire(function);
    } else if (isMember && calls.isChainedToMock()) {
      boolean isMock = JEST_METHODS.contains(tokens.text());
      tokens.next();
      if (isMock) open(Kind.MOCK, REQUIRE, false);
    } else if (isMember) {
      boolean takesWorker = tokens.is("register") || tokens.is("addModule");
      if (tokens.next() == '(' && takesWorker) workerArguments = tokens.end();
    } else if (tokens.is("jest")) {
      String method = readMember();
      if (JEST_METHODS.contains(method)) open(Kind.MOCK, REQUIRE, false);
      else if (JEST_MODULE_METHODS.contains(method)) open(Kind.MOCK, DYNAMIC, false);
    } else if (tokens.is("Astro")) {
      if (readMember().equals("glob")) open(Kind.GLOB, DYNAMIC, false);
    } else if (tokens.is("vi") || tokens.is("vitest")) {
      if (VITEST_METHODS.contains(readMember())) open(Kind.MOCK, DYNAMIC, false);
    } else {
      CreatedRequires.Loader function = created.named();
      tokens.next();
      if (function != null) readCreatedRequire(function);
    }
  }

  /**
   * Most names are none of those that {@link #readName} looks for, and their first letter shows it.
   */
  private boolean hasKnownInitial() {
    byte c = tokens.first();
    return c == 'c' || c == 'r' || c == 'a' || c == 'j' || c == 'A' || c == 'v';
  }

  private void readCreatedRequire(CreatedRequires.Loader function) {
    if (tokens.kind() != '.') open(Kind.CREATED_REQUIRE, REQUIRE, function.hasUnknownBase());
    else if (takeName().equals("resolve"))
      open(Kind.REQUIRE_RESOLVE, REQUIRE, function.hasUnknownBase());
  }

  void noteImportedName() {
    created.noteImportedName();
  }

  void noteClosingBrace() {
    created.noteClosingBrace();
  }

  /** Reads from the "require" of {@code module.require}. */
  void readModuleRequire() {
    if (tokens.next() == '.' && !tokens.isFollowedBy("(")) readRequireMember();
    else open(Kind.MODULE_REQUIRE, REQUIRE, false);
  }

  /** Reads from the dot after {@code require}. */
  void readRequireMember() {
    String member = takeName();
    switch (member) {
      case "resolve", "resolveWeak" ->
          open(Kind.REQUIRE_RESOLVE, REQUIRE, created.isRequireForOtherFile());
      case "context" -> open(Kind.REQUIRE_CONTEXT, REQUIRE, false);
      default -> readBareMember(member, REQUIRE);
    }
  }

  /** Reads from the "meta" of {@code import.meta}. */
  void readMetaMember() {
    String member = readMember();
    switch (member) {
      case "resolve" -> open(Kind.META_RESOLVE, DYNAMIC, false);
      case "glob", "globEager" -> open(Kind.GLOB, DYNAMIC, false);
      case "webpackContext" -> open(Kind.REQUIRE_CONTEXT, DYNAMIC, false);
      default -> readBareMember(member, DYNAMIC);
    }
  }

  private void readBareMember(String member, ScannedImport.Kind form) {
    if (member.equals("asset")) open(Kind.ASSET, form, false);
    if (member.equals("addon") && (tokens.kind() != '.' || takeName().equals("resolve"))) {
      open(Kind.ADDON, form, false);
    }
  }

  /** Reads from {@code new}. The class may be a member, as in {@code new window.Worker()}. */
  void readConstruction() {
    boolean isInWorker = tokens.previousEnd() == workerArguments;
    boolean isUrl;
    boolean isWorker;
    do {
      if (tokens.next() != Token.NAME) return;
      isUrl = tokens.is("URL");
      isWorker = tokens.is("Worker") || tokens.is("SharedWorker");
    } while (tokens.next() == '.');
    if (tokens.kind() != '(') return;
    if (isWorker) workerArguments = tokens.end();
    if (isUrl) open(isInWorker ? Kind.WORKER : Kind.URL, DYNAMIC, false);
  }

  /** Reads from the at sign of a decorator. */
  void readDecorator() {
    boolean isComponent;
    do {
      if (tokens.next() != Token.NAME) return;
      isComponent = tokens.is("Component");
    } while (tokens.next() == '.');
    if (isComponent && tokens.kind() == '(')
      calls.open(start -> new DecoratorCall(tokens, start, findings));
  }

  /** Moves past the current word, and past a dot and a name. Returns that name, or "". */
  private String readMember() {
    return tokens.next() == '.' ? takeName() : "";
  }

  /** Moves past the current dot and the name after it. */
  private String takeName() {
    if (tokens.next() != Token.NAME) return "";
    String name = tokens.text();
    tokens.next();
    return name;
  }

  private void open(Kind kind, ScannedImport.Kind form, boolean hasUnknownBase) {
    if (isTypeScript && tokens.kind() == '!') tokens.next();
    if (tokens.is("?.")) tokens.next();
    if (isTypeScript && tokens.kind() == '<') skipTypeArguments();
    if (tokens.kind() != '(') return;
    calls.open(
        start -> {
          ReferenceSite site = new ReferenceSite(kind, form, start);
          return switch (kind) {
            case GLOB -> new GlobCall(tokens, site);
            case REQUIRE_CONTEXT -> new ContextCall(tokens, site);
            default -> new ReferenceCall(tokens, site, hasUnknownBase);
          };
        });
  }

  /** Skips from a "<" past its ">", or stops where this turns out to be a comparison. */
  void skipTypeArguments() {
    int level = tokens.depth();
    for (int open = 1; open > 0; ) {
      int kind = tokens.next();
      if (kind == Token.IMPORT && tokens.isFollowedBy("(")) kind = readImportType();
      if (kind == '<') open++;
      else if (kind == '>') open--;
      else if (kind == Token.END || kind == Token.IMPORT || kind == Token.REQUIRE) return;
      else if (tokens.depth() < level || (kind == ';' && tokens.depth() == level)) return;
    }
    tokens.next();
  }

  private int readImportType() {
    tokens.next();
    if (tokens.next() == Token.STRING) {
      findings.addLiteral(DYNAMIC, tokens.start(), tokens.end()).isTypeOnly = true;
    }
    return tokens.kind();
  }
}
