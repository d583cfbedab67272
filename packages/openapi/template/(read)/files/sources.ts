import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  inputPath,
  isTscgenError,
  parseData,
  readBytes,
  TscgenError,
} from '@tscgen/core';
import { Place } from '../place.js';
import { Warnings } from '../warnings.js';
import { download, publicUrl } from './download.js';

const PARSING = { bigint: true, keepText: true, duplicateKeys: true };

/** One file of a document. */
export interface Source {
  /** What messages call it. No two are alike. */
  name: string;
  /** Where its references start: after any redirect, and before any symlink. */
  url: URL;
  /** Where it is once symlinks are followed. */
  realUrl: URL;
  sources: Sources;
}

export function isRemote({ protocol }: URL): boolean {
  return protocol === 'http:' || protocol === 'https:';
}

/** The files of one reading, each read once, and what was wrong with them. */
export class Sources {
  readonly warnings = new Warnings();
  /** The top of each file, starting with the one that the user named. */
  readonly tops: Place[] = [];
  private readonly byUrl = new Map<string, Place | TscgenError>();
  private readonly downloads = new Map<string, Promise<void>>();
  private readonly names = new Set<string>();
  private readonly url: URL;

  constructor(
    private readonly spec: string | URL,
    readonly followsRemoteRefs: boolean,
  ) {
    this.url = locate(spec);
  }

  /** Reads the file that the user named. */
  async start(): Promise<Place> {
    if (isRemote(this.url)) await this.fetch(this.url);
    const top = this.open(this.url)!;
    if (top instanceof Place) return top;
    throw top;
  }

  /** Whether a URL is on the server that the user named. */
  isHome({ origin }: URL): boolean {
    const homes = [this.url, this.tops[0]!.source.url];
    return homes.some((home) => isRemote(home) && home.origin === origin);
  }

  /** A file's top, or why it has none. A remote one is here only once it is fetched. */
  open(url: URL): Place | TscgenError | undefined {
    const key = keyOf(url);
    if (url.protocol === 'file:' && !this.byUrl.has(key)) {
      try {
        this.byUrl.set(key, this.read(url));
      } catch (error) {
        this.recordFailure(key, error);
      }
    }
    return this.byUrl.get(key);
  }

  fetch(url: URL): Promise<void> {
    const key = keyOf(url);
    if (!this.byUrl.has(key) && !this.downloads.has(key)) {
      const done = this.download(url).then(
        (top) => void this.byUrl.set(key, top),
        (error: unknown) => this.recordFailure(key, error),
      );
      this.downloads.set(key, done);
    }
    return this.downloads.get(key) ?? Promise.resolve();
  }

  private read(url: URL): Place {
    const path = fileURLToPath(url);
    const realUrl = existsSync(path) ? pathToFileURL(realpathSync(path)) : url;
    const known = this.byUrl.get(keyOf(realUrl));
    if (known instanceof Place) return known;
    const value = parseData(readBytes(path), path, PARSING);
    return this.add(value, this.nameOf(path), url, realUrl);
  }

  private async download(wanted: URL): Promise<Place> {
    const request = new URL(wanted);
    if (request.origin === this.url.origin && !request.username) {
      request.username = this.url.username;
      request.password = this.url.password;
    }
    // The file that the user named may redirect anywhere.
    const isFree = this.followsRemoteRefs || this.tops.length === 0;
    const { bytes, url } = await download(
      request,
      (next) => isFree || this.isHome(next),
    );
    const known = this.byUrl.get(keyOf(url));
    if (known instanceof Place) return known;
    const name = publicUrl(wanted);
    const top = this.add(parseData(bytes, name, PARSING), name, url, url);
    // Its other files name it without the query that it was fetched by.
    if (this.tops.length === 1) this.byUrl.set(publicUrl(url), top);
    return top;
  }

  private add(value: unknown, wanted: string, url: URL, realUrl: URL): Place {
    let name = wanted;
    // Two URLs may differ in their queries alone.
    for (let n = 2; this.names.has(name); n++) name = `${wanted} (${n})`;
    this.names.add(name);
    const top = new Place(value, { name, url, realUrl, sources: this });
    this.byUrl.set(keyOf(realUrl), top);
    this.tops.push(top);
    return top;
  }

  /** A path from the config's folder, unless the user gave an absolute one. */
  private nameOf(path: string): string {
    const { spec, url } = this;
    const isPath = typeof spec === 'string' && !/^file:/i.test(spec);
    if (!isPath) return path.replaceAll(sep, '/');
    const fromSpec = relative(dirname(fileURLToPath(url)), path);
    const folder = dirname(spec.replaceAll('\\', '/'));
    return join(folder, fromSpec).replaceAll(sep, '/');
  }

  private recordFailure(key: string, error: unknown): void {
    if (!isTscgenError(error)) throw error;
    this.byUrl.set(key, error);
  }
}

function locate(spec: string | URL): URL {
  const text = String(spec);
  // A drive's letter is too short to be a scheme.
  if (!/^(file:|[a-z][a-z\d+.-]+:\/\/)/i.test(text)) {
    return pathToFileURL(inputPath(text));
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && (isRemote(url) || isLocal(url))) return url;
  // The URL is not shown, as there is no telling which part is a password.
  const summary = 'The option spec is not a valid http:, https: or file: URL.';
  const hint = 'Correct it, and percent-encode any symbols in a password.';
  throw new TscgenError('openapi-vars', summary, { hint });
}

/** Whether a URL names a file of this machine, not one of a network share. */
export function isLocal({ protocol, host, pathname }: URL): boolean {
  return protocol === 'file:' && !host && !/%2f|%00/i.test(pathname);
}

function keyOf(url: URL): string {
  return isRemote(url) ? publicUrl(url) + url.search : url.href;
}
