package dev.resolvent.pack.compile;

import com.caoccao.javet.swc4j.Swc4j;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstComputedPropName;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdentName;
import com.caoccao.javet.swc4j.ast.visitors.Swc4jAstVisitor;
import com.caoccao.javet.swc4j.ast.visitors.Swc4jAstVisitorResponse;
import com.caoccao.javet.swc4j.enums.Swc4jMediaType;
import com.caoccao.javet.swc4j.exceptions.Swc4jCoreException;
import com.caoccao.javet.swc4j.options.Swc4jParseOptions;
import com.caoccao.javet.swc4j.span.Swc4jSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Follows {@code "useDefineForClassFields": false}, which swc4j has no option for. A field without
 * a value must then not exist, and one with a value is assigned, so that the setters of a base
 * class or a decorator see it. {@code a = 1} becomes {@code #$0 = this.a = 1}, which runs at the
 * same time and stays on its line.
 */
final class AssignedFields extends Swc4jAstVisitor {
  private record Edit(int start, int end, String text) {}

  private final String code;
  private final List<Edit> edits = new ArrayList<>();

  private AssignedFields(String code) {
    this.code = code;
  }

  static String in(String code, Swc4j swc) throws Swc4jCoreException {
    if (!code.contains("class")) return code;
    AssignedFields fields = new AssignedFields(code);
    Swc4jParseOptions options =
        new Swc4jParseOptions().setMediaType(Swc4jMediaType.JavaScript).setCaptureAst(true);
    swc.parse(code, options).getProgram().visit(fields);
    fields.edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : fields.edits) {
      result.append(code, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    return result.append(code, copied, code.length()).toString();
  }

  @Override
  public Swc4jAstVisitorResponse visitClassProp(Swc4jAstClassProp field) {
    // The key of a computed field is evaluated once, with the class, so such a field is left alone.
    if (!(field.getKey() instanceof Swc4jAstComputedPropName)) {
      Swc4jSpan key = field.getKey().getSpan();
      int start = offset(key.getStart());
      int end = offset(key.getEnd());
      String name = code.substring(start, end);
      String member = field.getKey() instanceof Swc4jAstIdentName ? "." + name : "[" + name + "]";
      String assignment = field.getValue().isPresent() ? " = this" + member : "";
      edits.add(new Edit(start, end, "#$" + edits.size() + assignment));
    }
    return super.visitClassProp(field);
  }

  /** swc4j counts code points. */
  private int offset(int position) {
    return code.offsetByCodePoints(0, position);
  }
}
