// What a built package offers to programs, as a tree. Each node is a function that gives its children, as pairs
// of a step and a node; a step may occur several times, as for overloads. A path of steps names one thing:
//
//   cellwise Workbook type .sort (1) .descending     an option in the second argument of a method
//   <formula-sheet> events cellwise-edit             an event in the element manifest
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ModifierFlags } from 'typescript/ast';
import { API, ModuleKind, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';

const ELEMENT_PARTS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];

const leaf = () => [];
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Lends the tree of the package in a folder to `use`. */
export async function withSurface(folder, use) {
  const { name, exports, customElements } = readJson(folder, 'package.json');
  const entries = Object.entries(exports).map(([path, target]) => [name + path.slice(1), target.import]);
  const files = entries.flatMap(([, target]) => (target ? join(folder, target.types) : []));
  const api = new API({ cwd: folder });
  try {
    const program = api.createProgram(files, { module: ModuleKind.NodeNext, strict: true, types: [] });
    const exportsOf = exportReader(program);
    const children = elementsOf(readJson(folder, customElements));
    for (const [entry, target] of entries) {
      const loaded = target && (await import(pathToFileURL(join(folder, target.default))));
      children.push([entry, target ? () => exportsOf(join(folder, target.types), loaded) : leaf]);
    }
    return use(() => children);
  } finally {
    api.close();
  }
}

function elementsOf(manifest) {
  const named = (items = []) => items.map(({ name }) => [name || '(default)', leaf]);
  return manifest.modules
    .flatMap(({ declarations }) => declarations)
    .map((each) => [`<${each.tagName}>`, () => ELEMENT_PARTS.map((part) => [part, () => named(each[part])])]);
}

/** Goes by the type checker, so it makes no difference whether a member is inherited, or where it is declared. */
function exportReader(program) {
  const { checker } = program.getProject();
  const nodes = new Map();
  const isForeign = (declaration) => declaration?.path.includes('/node_modules/') ?? false;
  const isHidden = ({ name, valueDeclaration }) =>
    /^(?:#|__[@#])|^prototype$/.test(name) ||
    (!isForeign(valueDeclaration) &&
      valueDeclaration?.resolve()?.modifierFlags & (ModifierFlags.Private | ModifierFlags.Protected));

  /** A third item marks what the package has from elsewhere: it counts as present, but is not ours to record. */
  function childrenOf(type) {
    if (type.flags & TypeFlags.Union) return type.getTypes().flatMap(childrenOf);
    if (type.flags & TypeFlags.StringLiteral) return [[`"${type.value.replaceAll(' ', '%20')}"`, leaf]];
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
    if (checker.isArrayType(type) || checker.isTupleType(type) || type.getSymbol()?.name === 'Promise')
      return checker.getTypeArguments(type).map((item) => ['<>', nodeOf(item)]);
    const members = checker
      .getPropertiesOfType(type)
      .filter((member) => !isHidden(member))
      .map((member) => [`.${member.name}`, nodeOfSymbol(member), isForeign(member.declarations[0])]);
    const items = checker.getIndexInfosOfType(type).map(({ valueType }) => ['<>', nodeOf(valueType)]);
    return [
      ...members,
      ...items,
      ...calls(type, SignatureKind.Call, ''),
      ...calls(type, SignatureKind.Construct, 'new'),
    ];
  }

  function calls(type, kind, prefix) {
    return checker.getSignaturesOfType(type, kind).flatMap((signature) => {
      const foreign = isForeign(signature.declaration);
      return [
        ...signature.getParameters().map((param, i) => [`${prefix}(${i})`, nodeOfSymbol(param), foreign]),
        [`${prefix}()`, nodeOf(checker.getReturnTypeOfSignature(signature)), foreign],
      ];
    });
  }

  /** A type has one node, optional or not, so that a walk can tell where it has been. */
  function nodeOf(given) {
    const type = checker.getNonNullableType(given);
    let children;
    if (!nodes.has(type.id)) nodes.set(type.id, () => (children ??= childrenOf(type)));
    return nodes.get(type.id);
  }

  const nodeOfSymbol = (symbol) => nodeOf(checker.getTypeOfSymbol(symbol));

  return (file, loaded) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((exported) => {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const sides = [];
      if (symbol.flags & SymbolFlags.Type)
        sides.push(['type', nodeOf(checker.getDeclaredTypeOfSymbol(symbol))]);
      if (exported.name in loaded) sides.push(['value', nodeOf(checker.getTypeOfSymbol(symbol))]);
      return [exported.name, () => sides];
    });
}
