const OPENING = /^(<{7,})(?:\s|$)/;

/**
 * The two texts that a file with git's conflict markers stands for: ours, then
 * theirs. Nothing if it has no markers, or if one is not closed.
 */
export function sidesOf(text: string): [string, string] | undefined {
  if (!text.includes('<<<<<<<')) return undefined;
  const ours: string[] = [];
  const theirs: string[] = [];
  let section: 'both' | 'ours' | 'ancestor' | 'theirs' = 'both';
  // Markers of another length belong to a conflict within the ancestor.
  let size = 0;
  const isMarker = (line: string, sign: string): boolean =>
    line.startsWith(sign.repeat(size)) && line.charAt(size).trim() === '';

  for (const line of text.split(/(?<=\n)/)) {
    const opening = section === 'both' && OPENING.exec(line);
    if (opening) {
      size = opening[1]!.length;
      section = 'ours';
    } else if (section === 'both') {
      ours.push(line);
      theirs.push(line);
    } else if (section === 'theirs') {
      if (isMarker(line, '>')) section = 'both';
      else theirs.push(line);
    } else if (isMarker(line, '=')) {
      section = 'theirs';
    } else if (isMarker(line, '|')) {
      section = 'ancestor';
    } else if (section === 'ours') {
      ours.push(line);
    }
  }
  if (size === 0 || section !== 'both') return undefined;
  return [ours.join(''), theirs.join('')];
}
