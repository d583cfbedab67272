// The projects that do not take in the output, but that it may break.
import type { TsProjects } from '../config/governing-tsconfig';
import type { Tsconfig } from '../config/tsconfig';
import { folderOf, isSolution } from '../config/tsconfig-inputs';

/** Those that refer to one of these, however indirectly. */
export function dependentsOf(
  governing: ReadonlySet<Tsconfig>,
  projects: TsProjects,
): Tsconfig[] {
  // A named tsconfig may extend the one that lists the workspace's projects.
  const known = projects.start.files
    .flatMap((file) => projects.read(file) ?? [])
    .flatMap((project) => projects.withReferences(project));
  return [...new Set(known)].filter(
    (project) =>
      !isSolution(project) &&
      projects
        .withReferences(project)
        .some((other) => other !== project && governing.has(other)),
  );
}

/** The parts of one package, as Vite's app and its config are. They import each other's files with no reference. */
export function partsBeside(projects: TsProjects): Tsconfig[] {
  const { start } = projects;
  if (start.references.length === 0) return [];
  return projects
    .withReferences(start)
    .filter((part) => folderOf(part) === folderOf(start) && !isSolution(part));
}
