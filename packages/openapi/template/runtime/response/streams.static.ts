/** One event of a `text/event-stream`. */
export interface ServerEvent<Data = string, Name extends string = string> {
  /** `'message'` if the server gave no name. */
  event: Name;
  /** The last id that the server has sent, or `''`. */
  id: string;
  data: Data;
}

/** Which events hold JSON, in a stream where some do. */
export interface JsonEvents {
  json: boolean;
  /** The names of the events for which the opposite is true. */
  except?: string[];
}

type Parse = (text: string, event?: string) => unknown;

/** Gives a body's items once. Leaving the loop closes the connection. */
export function iterate<Item>(
  body: ReadableStream<Uint8Array> | null,
  split: (chunks: AsyncIterable<string>) => AsyncGenerator<Item, void>,
): AsyncIterableIterator<Item> {
  const reader = body?.getReader();
  // If the stream has failed, the loop has been told already.
  const close = async (): Promise<void> => reader?.cancel().catch(() => {});

  async function* decode(): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    try {
      while (reader) {
        const { done, value } = await reader.read();
        yield decoder.decode(value, { stream: !done });
        if (done) return;
      }
    } finally {
      await close();
    }
  }

  const items = split(decode());
  return {
    next: () => items.next(),
    // A generator that waits for data, or has not started, would not close the body.
    return: () => close().then(() => items.return()),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Follows "Interpreting an event stream" in the HTML standard. */
export async function* splitEvents(
  chunks: AsyncIterable<string>,
  parse: Parse,
  rule?: JsonEvents,
): AsyncGenerator<ServerEvent<unknown>, void> {
  let [name, id] = ['', ''];
  let parts: string[] = [];
  for await (const line of splitLines(chunks)) {
    const [, field, value = ''] = /^([^:]*):? ?(.*)/s.exec(line)!;
    if (field === 'data') parts.push(value);
    if (field === 'event') name = value;
    if (field === 'id' && !value.includes('\0')) id = value;
    if (line !== '') continue;

    const [event, data] = [name || 'message', parts.join('\n')];
    const hasData = parts.length > 0;
    [name, parts] = ['', []];
    // OpenAI ends a stream of JSON with this, and many APIs have followed.
    if (rule && data.trim() === '[DONE]') return;
    const isJson = rule && rule.json !== !!rule.except?.includes(event);
    if (!isJson && hasData) yield { event, id, data };
    if (isJson && data.trim() !== '')
      yield { event, id, data: parse(data, event) };
  }
}

/** One value for each line, or if `mayWrap`, for each run of lines that closes its brackets. */
export async function* splitValues(
  chunks: AsyncIterable<string>,
  parse: Parse,
  mayWrap: boolean,
): AsyncGenerator<unknown, void> {
  let [text, depth] = ['', 0];
  for await (const line of splitLines(chunks)) {
    // A JSON text sequence puts the character RS before each value.
    text += `${text && '\n'}${line.split('\x1e').join('')}`;
    if (mayWrap) depth += opened(line);
    if (depth > 0) continue;
    if (text.trim() !== '') yield parse(text);
    [text, depth] = ['', 0];
  }
  if (text !== '') yield parse(text);
}

/** A line ends in CR, LF or both. The last one may have no end. */
async function* splitLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string, void, undefined> {
  let rest = '';
  let isAfterCr = false;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    const text = isAfterCr && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    isAfterCr = chunk.endsWith('\r');
    // Only the new text is searched, so that a long line takes linear time.
    const lines = text.split(/\r\n?|\n/);
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield* lines;
  }
  if (rest !== '') yield rest;
}

/** How many more brackets a line of JSON opens than it closes. */
function opened(line: string): number {
  const bare = line.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  return bare.split(/[[{]/).length - bare.split(/[\]}]/).length;
}
