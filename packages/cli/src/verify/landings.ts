import type { Mode } from '@tscgen/builders/internal';
import type { ParseResult } from 'oxc-parser';
import { walkTree, type TreeNode } from './tree-node';

/** The offsets from `start` up to `end`, which are all in one kind of place. */
interface Region {
  readonly start: number;
  readonly end: number;
  readonly mode: Mode;
}

/** What the parser says each offset of a file is inside of. */
export class Landings {
  readonly #text: string;
  readonly #regions: Region[] = [];

  constructor({ program, comments }: ParseResult, text: string) {
    this.#text = text;
    for (const { type, start, end } of comments) {
      // The end of a line comment is still in it.
      if (type === 'Line') this.#add(start + 1, end + 1, '//');
      else this.#add(start + 1, end, '/*');
    }
    walkTree(program, (node) => this.#read(node));
    this.#regions.sort((a, b) => a.start - b.start);
  }

  /** Where text that starts at this offset stands. */
  at(offset: number): Mode {
    return this.#regionAt(offset)?.mode ?? 'code';
  }

  /** The quote that opens the string around this offset. */
  quoteAt(offset: number): string | undefined {
    const region = this.#regionAt(offset);
    return region && this.#text[region.start - 1];
  }

  #regionAt(offset: number): Region | undefined {
    let [low, high] = [0, this.#regions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#regions[middle]!.start <= offset) low = middle + 1;
      else high = middle;
    }
    const region = this.#regions[low - 1];
    return region && offset < region.end ? region : undefined;
  }

  #add(start: number, end: number, mode: Mode): void {
    this.#regions.push({ start, end, mode });
  }

  /** Records the node's own regions, and says whether to look inside it. */
  #read(node: TreeNode): boolean {
    const { type, start, end } = node;
    const first = this.#text[start];
    switch (type) {
      case 'Literal':
        if (node.regex) this.#add(start + 1, end, 'regExp');
        if (first === "'" || first === '"') this.#add(start + 1, end, first);
        return false;
      case 'TemplateElement':
        this.#add(start + 1, node.tail ? end : end - 1, '`');
        return false;
      case 'Hashbang':
        this.#add(start + 1, end + 1, '//');
        return false;
      case 'JSXText':
        this.#add(start, end, 'jsxChild');
        return false;
      case 'JSXElement':
      case 'JSXFragment':
        for (const child of node.children as TreeNode[]) {
          if (child.type === 'JSXText') continue;
          this.#add(child.start, child.start + 1, 'jsxChild');
        }
        return true;
      case 'JSXSpreadAttribute':
        this.#add(start, start + 1, 'jsxAttributes');
        return true;
      case 'JSXAttribute':
        return this.#readValue(node.value as TreeNode | null);
      default:
        return true;
    }
  }

  #readValue(value: TreeNode | null): boolean {
    if (!value) return false;
    this.#add(value.start, value.start + 1, 'jsxValue');
    if (value.type !== 'Literal') return true;
    this.#add(value.start + 1, value.end, 'jsxString');
    return false;
  }
}
