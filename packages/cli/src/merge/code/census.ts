import { identityOf } from '../../outline/identity';
import { bindingsOf } from '../../outline/import-bindings';
import { startOf } from '../../outline/items';
import { declaredNames } from '../../outline/names';
import type { Source } from '../../outline/source';
import {
  childOf,
  childrenOf,
  eachChild,
  nameIn,
  type SyntaxNode,
} from '../../outline/syntax';
import { tokensOf } from '../../outline/tokens';

/** A finding, and where it was first made. */
export interface Sighting {
  readonly within: string;
  readonly name: string;
  readonly offset: number;
  count: number;
}

/** What a file holds, taken from its tree alone, so that it can check a merge. */
export interface Census {
  /** Each token, by the declaration or member that it is in. */
  readonly tokens: ReadonlyMap<string, Sighting>;
  /** Each name that one list has twice. */
  readonly duplicates: ReadonlyMap<string, Sighting>;
}

const HOLDS_MEMBERS = new Set([
  'Program',
  'TSModuleBlock',
  'ClassBody',
  'TSInterfaceBody',
  'TSTypeLiteral',
  'TSEnumBody',
  'ObjectExpression',
]);

export function censusOf(source: Source): Census {
  const duplicates = new Map<string, Sighting>();
  const owners: { start: number; end: number; within: string | undefined }[] =
    [];
  const program = {
    type: 'Program',
    start: 0,
    end: source.text.length,
    body: source.body,
  };
  const todo: [SyntaxNode, string][] = [[program, '']];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [node, outer] = next;
    if (!HOLDS_MEMBERS.has(node.type)) {
      eachChild(node, (child) => todo.push([child, outer]));
      continue;
    }
    const claimed = new Set<string>();
    eachChild(node, (member) => {
      const { name, claims, isSignature } = identityOf(member, source);
      const own = member.type === 'ExportDefaultDeclaration' ? 'default' : name;
      const within =
        own === undefined ? outer : outer ? `${outer}.${own}` : own;
      const isImport = member.type === 'ImportDeclaration';
      owners.push({
        start: startOf(member),
        end: member.end,
        within: isImport ? undefined : within,
      });
      todo.push([member, within]);
      const all = new Set([
        ...(name === undefined ? [] : claims),
        ...moduleClaimsOf(member),
      ]);
      for (const claim of isSignature ? [] : all) {
        if (claimed.has(claim)) note(duplicates, outer, claim, member.start);
        claimed.add(claim);
      }
    });
  }

  owners.sort((a, b) => b.start - a.start);
  const tokens = new Map<string, Sighting>();
  const open: typeof owners = [];
  for (const { start, text } of tokensOf(source)) {
    while (owners.length > 0 && owners.at(-1)!.start <= start)
      open.push(owners.pop()!);
    while (open.length > 0 && open.at(-1)!.end <= start) open.pop();
    const within = open.length > 0 ? open.at(-1)!.within : '';
    // Imports merge as sets, so only their comments must stay as written. A list's commas are made anew.
    if (within === undefined ? text.startsWith('//') : text !== ',')
      note(tokens, within ?? '', text, start);
  }
  return { tokens, duplicates };
}

function note(
  sightings: Map<string, Sighting>,
  within: string,
  name: string,
  offset: number,
): void {
  const key = `${within}\n${name}`;
  const known = sightings.get(key);
  if (known) known.count++;
  else sightings.set(key, { within, name, offset, count: 1 });
}

/** The names that a statement imports or exports. */
function moduleClaimsOf(node: SyntaxNode): string[] {
  if (node.type === 'ImportDeclaration') {
    return bindingsOf(node).flatMap(({ local }) => [
      `value ${local}`,
      `type ${local}`,
    ]);
  }
  if (
    node.type !== 'ExportNamedDeclaration' &&
    node.type !== 'ExportAllDeclaration'
  )
    return [];
  const exported = [node, ...childrenOf(node, 'specifiers')].flatMap(
    (part) => childOf(part, 'exported') ?? [],
  );
  const listed = exported.flatMap((name) => [
    `exported value ${nameIn(name)}`,
    `exported type ${nameIn(name)}`,
  ]);
  const space = node.exportKind === 'type' ? 'type' : 'value';
  return [
    ...listed,
    ...declaredNames(node).map((name) => `exported ${space} ${name}`),
  ].filter(() => childOf(node, 'declaration')?.type !== 'TSModuleDeclaration');
}
