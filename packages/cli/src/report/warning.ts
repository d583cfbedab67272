import type { Paint } from './terminal';

/** Only an indented line is one of a warning's details. Any other line break shows as an escape. */
export function renderWarning(text: string, paint: Paint): string[] {
  return text
    .split(/\n(?= {2})/)
    .map((line, at) =>
      at === 0 ? `${paint('warning', 'yellow')}  ${paint(line)}` : paint(line),
    );
}
