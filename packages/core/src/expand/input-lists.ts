import { TscgenError } from '@tscgen/builders';
import { isDeepStrictEqual } from 'node:util';
import { extendFrame, type ContextFrame } from '../context/store';
import {
  blame,
  topOf,
  type InputSource,
  type InputsRequest,
  type Mount,
  type MountPoint,
} from '../job/job';
import { NearestMounts } from '../job/nearest-mounts';
import type { JobInput } from '../template/recipe';
import type { Awaitable } from '../template/template';
import { inputsCycle, Listing } from './listing';
import { PendingFolders } from './pending-folders';

type InputList = readonly JobInput[];

/**
 * The listings of templates that were asked before or without a mount, by the
 * contexts that they saw. The command loads and runs templates in one frame, so a
 * call at a module's top level gives the list that the files are then made from.
 */
const unmounted = new WeakMap<object, Map<object, Listing>>();
const adopted = new WeakSet<Listing>();

/** Lists the inputs of each mount once, for its own files and for every `inputs()` call. */
export class InputLists implements InputSource {
  readonly folders = new PendingFolders();
  private readonly listings = new Map<MountPoint, Listing>();
  private readonly unindexed: Mount[] = [];
  private readonly mounts = new Map<object, NearestMounts<Mount>>();
  private readonly earlyAnswers: [InputsRequest, MountPoint, InputList][] = [];
  /** For each caller, so that a template's many files share one answer. */
  private readonly answers = new Map<
    MountPoint,
    Map<object, Promise<InputList>>
  >();

  /** @param isComplete Whether no more mounts can come. */
  constructor(private isComplete = false) {}

  add(mount: Mount): Awaitable<InputList> {
    const list = 'inputs' in mount.recipe ? mount.recipe.inputs : undefined;
    const early = list && this.unmountedIn(mount.frame).get(list);
    const listing =
      early && !adopted.has(early) ? early : new Listing(list, mount);
    if (listing === early) adopted.add(early);
    this.listings.set(mount, listing);
    this.unindexed.push(mount);
    return listing.inputs;
  }

  inputsFor(request: InputsRequest, caller: MountPoint): Promise<InputList> {
    const answers =
      this.answers.get(caller) ?? new Map<object, Promise<InputList>>();
    const answer =
      answers.get(request.identity) ?? this.answer(request, caller);
    this.answers.set(caller, answers.set(request.identity, answer));
    return answer;
  }

  /** Call once the tree is whole. It refuses an answer that a later mount has made wrong. */
  async finish(): Promise<void> {
    this.isComplete = true;
    for (const [request, caller, given] of this.earlyAnswers) {
      if (isDeepStrictEqual(given, await this.lookUp(request, caller)))
        continue;
      const error = new TscgenError(
        'invalid-template',
        'inputs() was called before its template was mounted, and the template has other inputs there.',
        {
          hint: 'Call inputs() on the value that .withContext() returned, or in generateExports() or generateFile().',
        },
      );
      throw blame(error, caller);
    }
  }

  private async answer(
    request: InputsRequest,
    caller: MountPoint,
  ): Promise<InputList> {
    // Even a wait for nothing lets the caller's own listing be recorded first.
    await (this.isComplete ? undefined : this.folders.settled(caller));
    const isEarly = !this.isComplete;
    const inputs = await this.lookUp(request, caller);
    if (isEarly) this.earlyAnswers.push([request, caller, inputs]);
    return inputs;
  }

  private async lookUp(
    request: InputsRequest,
    caller: MountPoint,
  ): Promise<InputList> {
    const mounts = this.mountsOf(request.identity)?.nearestTo(
      caller,
      caller.pattern,
    );
    // Mounts with the same function and the same contexts are as good as one.
    const listings = mounts
      ?.map((mount) => this.listings.get(mount)!)
      .filter((listing, at, all) => at === 0 || !listing.isLike(all[0]!)) ?? [
      this.listUnmounted(request, caller),
    ];
    for (const listing of listings) this.listingOf(caller)?.need(listing);
    const lists = await Promise.all(listings.map(({ inputs }) => inputs));
    if (lists.every((list) => isDeepStrictEqual(list, lists[0])))
      return lists[0]!;
    throw new TscgenError(
      'ambiguous-reference',
      'inputs() fits several mounts with different inputs, and none is the nearest.',
      {
        details: listings
          .slice(0, 5)
          .map(({ point }) => `fits '${point.pattern}'`),
        hint: 'Mount each copy through its own .withContext(), and call inputs() on that one.',
      },
    );
  }

  /** The listing that a call comes from. Once the tree is whole, a mount's calls come from its files. */
  private listingOf(caller: MountPoint): Listing | undefined {
    const isMakingFiles = this.isComplete && 'recipe' in caller;
    return isMakingFiles ? undefined : this.listings.get(caller);
  }

  private mountsOf(identity: object): NearestMounts<Mount> | undefined {
    for (const mount of this.unindexed.splice(0)) {
      for (const own of mount.identities) {
        const nearest = this.mounts.get(own) ?? new NearestMounts<Mount>();
        nearest.add(mount, mount, mount.pattern);
        this.mounts.set(own, nearest);
      }
    }
    return this.mounts.get(identity);
  }

  /** A template that is not in the tree sees its caller's contexts, and then its own. */
  private listUnmounted(request: InputsRequest, caller: MountPoint): Listing {
    const { identity, list, provisions } = request;
    const known = this.unmountedIn(caller.frame);
    const key = list && provisions.length === 0 ? list : identity;
    const found = known.get(key);
    if (found) return found;

    const askedBy = this.listingOf(caller);
    for (let at = askedBy; at; at = at.askedBy) {
      if (at.list === list) throw inputsCycle([at, at]);
    }
    const point = topOf(extendFrame(caller.frame, provisions), this, '');
    const listing = new Listing(list, point, askedBy);
    known.set(key, listing);
    this.listings.set(point, listing);
    return listing;
  }

  private unmountedIn(frame: ContextFrame | undefined): Map<object, Listing> {
    const known = unmounted.get(frame ?? this) ?? new Map<object, Listing>();
    unmounted.set(frame ?? this, known);
    return known;
  }
}
