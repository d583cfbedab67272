import { parentOf } from '../paths/output-path';
import type { MountPoint } from './job';

/**
 * Chooses among the copies of a template that is mounted several times: those
 * from the same mount, else those that share the deepest folder with a path and
 * lie least far below it.
 */
export class NearestMounts<Item> {
  /** For each mount and each folder, the least deep items in it. */
  private readonly groups = new Map<
    MountPoint | string,
    { depth: number; items: Item[] }
  >();

  add(item: Item, mount: MountPoint, path: string): void {
    const depth = mount.pattern.split('/').length;
    this.addTo(mount, item, depth);
    let folder = path;
    do {
      folder = parentOf(folder);
      this.addTo(folder, item, depth);
    } while (folder !== '');
  }

  /** More than one is a tie. */
  nearestTo(mount: MountPoint, path: string): readonly Item[] {
    let nearest = this.groups.get(mount) ?? this.groups.get(path);
    for (let folder = path; !nearest && folder !== '';) {
      folder = parentOf(folder);
      nearest = this.groups.get(folder);
    }
    return nearest?.items ?? [];
  }

  private addTo(key: MountPoint | string, item: Item, depth: number): void {
    const best = this.groups.get(key);
    if (!best || depth < best.depth)
      this.groups.set(key, { depth, items: [item] });
    else if (depth === best.depth) best.items.push(item);
  }
}
