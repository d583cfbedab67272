import { declaredNames } from '../outline/names';
import { isCodePath, readSource } from '../outline/source';

/** For a file that moved: whether every top-level declaration of `base` is still there by name. */
export function keepsNames(
  path: string,
  base: string,
  generated: string,
): boolean {
  if (!isCodePath(path) || base === generated) return true;
  const [before, after] = [base, generated].map((text) => {
    const source = readSource(path, text);
    return source.fault ? undefined : source.body.flatMap(declaredNames);
  });
  // A base that is not code has no declarations to lose.
  if (!before) return true;
  const kept = new Set(after);
  return before.every((name) => kept.has(name));
}
