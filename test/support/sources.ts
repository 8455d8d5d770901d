/** Rules for the workspace's own sources, which are read with the compiler. */
import { join } from "node:path";
import ts from "typescript";
import { root } from "./scratch.js";

type Rule = (node: ts.Node, checker: ts.TypeChecker) => boolean;

/** With `text`, that is the content of the one file. */
export function programOf(files: readonly string[], text?: string): ts.Program {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const host = ts.createCompilerHost(options, true);
  if (text !== undefined) host.readFile = (file) => (file === files[0] ? text : ts.sys.readFile(file));
  const libraries = text === undefined ? { pathsBasePath: root } : { lib: ["lib.es5.d.ts"], types: [] };
  return ts.createProgram(files, { ...options, ...libraries, jsx: ts.JsxEmit.Preserve }, host);
}

/** The lines that break a rule. */
export function findings(program: ts.Program, file: string, rule: Rule): number[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file) as ts.SourceFile;
  const lines = new Set<number>();
  const visit = (node: ts.Node): void => {
    if (rule(node, checker)) lines.add(source.getLineAndCharacterOfPosition(node.getStart()).line + 1);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return [...lines];
}

const SEARCHES =
  /^(startsWith|endsWith|includes|indexOf|lastIndexOf|search|match|matchAll|replace|replaceAll)$/;
const MESSAGE = /(^|\.)(message|reason|cause|note|fault|warning|remark)$|^String\(error\)$/;
const MESSAGES = /(^|\.)(notes|faults|warnings|remarks|summary|report|saved)\b/;
/** The openings of lines that users see. */
const LEADS = /^["`/]\^?\(?(Warning|Saved |Read as )/;

/** A text is taken for a message by its name, by the list that it comes from, or by what is sought in it. */
export const matchesMessage: Rule = (node) => {
  if (ts.isBinaryExpression(node) && /^[!=]==?$/.test(node.operatorToken.getText()))
    return isMessage(node.left) && isSentence(node.left, node.right);
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: receiver, name } = node.expression;
  const [argument] = node.arguments;
  if (!argument) return false;
  if (/^(test|exec)$/.test(name.text)) return isMessage(argument) || LEADS.test(receiver.getText());
  return SEARCHES.test(name.text) && (isMessage(receiver) || LEADS.test(argument.getText()));
};

/** A field such as `reason` may also hold one of a few keywords, which is data. */
function isSentence(field: ts.Node, value: ts.Node): boolean {
  return ts.isStringLiteralLike(value) && (value.text.includes(" ") || field.getText().endsWith("message"));
}

function isMessage(node: ts.Node): boolean {
  if (MESSAGE.test(node.getText())) return true;
  const callback = ts.findAncestor(node, ts.isArrowFunction);
  if (!callback || callback.parameters[0]?.name.getText() !== node.getText()) return false;
  return ts.isCallExpression(callback.parent) && MESSAGES.test(callback.parent.expression.getText());
}

/** A flag that is spelled out in a sentence, where no error or warning could carry it. */
export const namesFlag = (node: ts.Node): boolean =>
  (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && /(^|[\s(])(--[a-z]|-k\b)/.test(node.text);

/** The compiler allows these, and they would print "[object Object]". */
export const turnsPhraseToText: Rule = (node, checker) => {
  const isPhrase = (type?: ts.Type): boolean =>
    type?.isUnion() ? type.types.some(isPhrase) : type?.getProperty("parts") !== undefined;
  const holds = (part: ts.Node): boolean => isPhrase(checker.getTypeAtLocation(part));
  if (ts.isTemplateExpression(node))
    return (
      !ts.isTaggedTemplateExpression(node.parent) && node.templateSpans.some((span) => holds(span.expression))
    );
  if (ts.isBinaryExpression(node))
    return /^\+=?$/.test(node.operatorToken.getText()) && (holds(node.left) || holds(node.right));
  const isJoin = ts.isPropertyAccessExpression(node) && node.name.text === "join";
  return isJoin && isPhrase(checker.getTypeAtLocation(node.expression).getNumberIndexType());
};
