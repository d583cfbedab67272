import { loadTransformer, parserNameOf } from '../outline/parse';

/**
 * Whether a file is free of syntax errors, for when its tree is of no use. The
 * transformer runs the same parser and scope checks as oxc-parser, but hands over
 * no tree, and so takes a quarter of the time. It also has complaints of its own,
 * so only a yes is final.
 */
export function compiles(path: string, text: string): boolean {
  const options = { jsx: 'preserve' } as const;
  const { errors } = loadTransformer().transformSync(
    parserNameOf(path),
    text,
    options,
  );
  return errors.length === 0;
}
