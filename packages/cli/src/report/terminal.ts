import { styleText } from 'node:util';

export type TextStyle = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** Makes any text safe to print, and styles it if the stream takes colour. */
export type Paint = (text: string, style?: TextStyle) => string;

export interface TerminalStream {
  readonly paint: Paint;
  print(lines: readonly string[]): void;
  /** Resolves when all that was printed has left the process. */
  flush(): Promise<void>;
}

export interface Terminal {
  readonly out: TerminalStream;
  readonly err: TerminalStream;
}

/** Keeps hold of the real streams, whatever is later done to `process.stdout`. */
export function openTerminal(): Terminal {
  return { out: open(process.stdout), err: open(process.stderr) };
}

/** From now on, what templates print goes to stderr, clear of the JSON. */
export function reserveStdout(): void {
  process.stdout.write = ((...args: Parameters<typeof process.stderr.write>) =>
    process.stderr.write(...args)) as typeof process.stdout.write;
}

function open(stream: NodeJS.WriteStream): TerminalStream {
  const write = stream.write.bind(stream);
  const hasColour = wantsColour(stream);
  // A reader that has seen enough, such as `head`, is no failure of ours.
  stream.on('error', () => {});
  return {
    paint(text, style) {
      const safe = showControls(text);
      if (!style || !hasColour) return safe;
      // Node's own check differs by version, and lets FORCE_COLOR overrule NO_COLOR.
      return styleText(style, safe, { validateStream: false });
    },
    print(lines) {
      if (lines.length > 0) write(`${lines.join('\n')}\n`);
    },
    flush: () => new Promise((done) => write('', () => done())),
  };
}

function wantsColour({ isTTY }: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return !['0', 'false'].includes(FORCE_COLOR);
  return isTTY === true && TERM !== 'dumb';
}

/** Users' data must not be able to move the cursor or recolour the screen. */
function showControls(text: string): string {
  return text.replace(
    /[^\P{Cc}\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
