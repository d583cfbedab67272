// Which tsconfig governs a file: the one that takes it in, as an editor finds it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { containsPath } from '../disk/ancestors';
import { remember } from '../values/remember';
import {
  isTopFolder,
  NO_TSCONFIG,
  readTsconfig,
  type Tsconfig,
  tsconfigIn,
} from './tsconfig';
import { folderOf, inputListsOf, isSolution, takesIn } from './tsconfig-inputs';

/** Where the search for a file's tsconfig starts. */
export interface TsconfigSearch {
  /** The tsconfig that the config names, or else the nearest to it. */
  readonly file: string | undefined;
  readonly isNamed: boolean;
  /** A `tsconfig.json` in one of these is a file to be copied, and governs nothing. */
  readonly templateFolders?: readonly string[];
}

export function isTemplate(
  { templateFolders = [] }: TsconfigSearch,
  file: string,
): boolean {
  return templateFolders.some((folder) => containsPath(folder, file));
}

/** The tsconfig that a template, or a module that it imports, is read with. */
export function tsconfigFinder(
  search: TsconfigSearch,
  onRead?: (file: string) => void,
): (file: string) => Tsconfig {
  const projects = new TsProjects(
    search,
    (file) => isTemplate(search, file),
    onRead,
  );
  return (file) =>
    search.isNamed &&
    isTemplate(search, file) &&
    projects.start.references.length === 0
      ? projects.start
      : projects.governing(file);
}

/** The tsconfigs around a generator. Each is read once, and only when it is needed. */
export class TsProjects {
  /** The tsconfig of the search itself. */
  readonly start: Tsconfig;
  private readonly known = new Map<string, Tsconfig | undefined>();
  private readonly byFolder = new Map<string, Tsconfig[][]>();
  private fallback: Tsconfig | undefined;

  /**
   * `isOurs` tells the generator's own files from the project's. A tsconfig that
   * the config names speaks for them, and one that is among them is passed over.
   */
  constructor(
    private readonly search: TsconfigSearch,
    private readonly isOurs: (file: string) => boolean,
    private readonly onRead?: (file: string) => void,
  ) {
    const { file } = search;
    this.start = file ? readTsconfig(file, onRead) : NO_TSCONFIG;
    if (file) this.known.set(file, this.start);
  }

  /** The one for files that no tsconfig takes in. In Vite's layout it is the app's. */
  get main(): Tsconfig {
    if (this.fallback) return this.fallback;
    const beside = isSolution(this.start)
      ? this.withReferences(this.start).filter((project) =>
          this.isBesideStart(project.files[0]!),
        )
      : [];
    const takesFolders = (project: Tsconfig): boolean =>
      inputListsOf(project).include.some(
        (pattern) => pattern.includes('**') || path.extname(pattern) === '',
      );
    const sources = beside.filter(takesFolders);
    return (this.fallback =
      sources.find(({ options }) => options.paths ?? options.baseUrl) ??
      sources[0] ??
      beside.find((project) => !isSolution(project)) ??
      this.start);
  }

  governing(file: string): Tsconfig {
    const { main } = this;
    const candidates = this.candidatesFor(file);
    const hasChoice = candidates.some((family) =>
      family.some((project) => project !== main),
    );
    return (hasChoice && firstTakers(candidates, file)[0]) || main;
  }

  /** All that `tsc -b` would check the file under. None if no tsconfig takes it in. */
  takingIn(file: string): Tsconfig[] {
    return firstTakers(this.candidatesFor(file), file);
  }

  /** The projects that a tsconfig refers to itself, less those that can't be read. */
  referencesOf({ references }: Tsconfig): Tsconfig[] {
    return references.flatMap((file) => this.read(file) ?? []);
  }

  /** A tsconfig, and then all that it refers to, however indirectly. */
  readonly withReferences = remember((project: Tsconfig): Tsconfig[] => {
    const family = new Set([project]);
    for (const member of family) {
      for (const other of this.referencesOf(member)) family.add(other);
    }
    return [...family];
  });

  /** Another package's tsconfig may be broken or not installed, and must not stop this one's run. */
  read(file: string): Tsconfig | undefined {
    if (!this.known.has(file)) {
      try {
        this.known.set(file, readTsconfig(file, this.onRead));
      } catch (error) {
        if (this.isBesideStart(file) && existsSync(file)) throw error;
        this.known.set(file, undefined);
      }
    }
    return this.known.get(file);
  }

  /** Lists of a tsconfig and all that it refers to, in the order in which they are asked. */
  private candidatesFor(file: string): Tsconfig[][] {
    const nearest = this.above(path.dirname(file));
    const own = this.search.file ? [this.withReferences(this.start)] : [];
    if (!this.search.isNamed) return [...nearest, ...own];
    // A named tsconfig that lists its files leaves the others to the project that has them.
    const { include, files } = this.start.lists;
    const speaksForIt = this.isOurs(file) && !include && !files;
    return speaksForIt ? own : [...own, ...nearest];
  }

  private above(folder: string): Tsconfig[][] {
    let families = this.byFolder.get(folder);
    if (families) return families;
    const file = tsconfigIn(folder);
    const isPassedOver =
      file === undefined || (file !== this.search.file && this.isOurs(file));
    const project = isPassedOver ? undefined : this.read(file);
    families = [
      ...(project ? [this.withReferences(project)] : []),
      ...(isTopFolder(folder) ? [] : this.above(path.dirname(folder))),
    ];
    this.byFolder.set(folder, families);
    return families;
  }

  /** Whether a tsconfig is a part of the same project, and not of a package below it. */
  private isBesideStart(file: string): boolean {
    const home = folderOf(this.start);
    const [first = '', second] = path.relative(home, file).split(path.sep);
    // Nuxt and others write their tsconfigs into a hidden folder.
    const isNear = second === undefined || /^\.[^.]/.test(first);
    return isNear && this.start.references.includes(file);
  }
}

/** Of the first family in which any tsconfig takes in the file, all that do. */
function firstTakers(
  families: readonly Tsconfig[][],
  file: string,
): Tsconfig[] {
  for (const family of families) {
    const takers = family.filter((project) => takesIn(project, file));
    if (takers.length > 0) return takers;
  }
  return [];
}
