// Finished suites as an SVG of bars, each suite to its own scale.
const [WIDTH, ROW, LABELS, BARS] = [640, 22, 160, 400];

export function chart(finished) {
  const shapes = [];
  let y = 8;
  const text = (x, content, more = '') =>
    shapes.push(`<text x="${x}" y="${y + 15}"${more}>${content}</text>`);

  for (const { title, results } of finished) {
    text(12, title, ' font-weight="bold"');
    y += ROW + 2;
    const sides = Object.entries(results)
      // Reruns and the bare writing of files are other work than the peers'.
      .filter(([name]) => !/^(floor|tscgen.+)$/.test(name))
      .sort(([, a], [, b]) => a.seconds - b.seconds);
    const slowest = sides.at(-1)[1].seconds;
    for (const [name, { seconds }] of sides) {
      const length = Math.round((seconds / slowest) * BARS);
      const fill = name === 'tscgen' ? '#2563eb' : '#a8b0bb';
      text(LABELS - 8, name, ' text-anchor="end"');
      shapes.push(
        `<rect x="${LABELS}" y="${y + 3}" width="${length}" height="16" fill="${fill}"/>`,
      );
      text(LABELS + length + 6, `${seconds.toFixed(2)} s`);
      y += ROW;
    }
    y += 12;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" viewBox="0 0 ${WIDTH} ${y}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    '<title>Time for a whole process; shorter is better</title>',
    '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
