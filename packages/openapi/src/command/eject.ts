import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, templateFolder } from '../package-layout';
import { type Arguments, misuse } from './arguments';
import { FLAGS } from './flags';
import { Refusal } from './refusal';

/** Copies the templates to a new or empty folder, and says how to run them. */
export function eject(folder: string, given: Arguments): string {
  for (const name of given.flags.keys()) {
    if (FLAGS[name]!.isPassedOn && name !== 'out-dir') {
      throw misuse(`--eject only copies, so it has no use for --${name}.`);
    }
  }
  try {
    if (fs.existsSync(folder) && fs.readdirSync(folder).length > 0) {
      throw new Error('it is not empty');
    }
    copyFolder(templateFolder(), folder);
  } catch (error) {
    throw new Refusal(
      'openapi-eject',
      `The templates can't be copied to ${folder}: ${(error as Error).message}.`,
      'Name a folder that is new or empty.',
    );
  }
  return nextSteps(folder, given);
}

/** Files are written anew, as a package manager may keep its own read-only. */
function copyFolder(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const name of fs.readdirSync(from)) {
    const [source, target] = [path.join(from, name), path.join(to, name)];
    if (fs.statSync(source).isDirectory()) copyFolder(source, target);
    else fs.writeFileSync(target, fs.readFileSync(source), { flag: 'wx' });
  }
}

function nextSteps(folder: string, { operands, flags }: Arguments): string {
  const vars = [...flags].flatMap(([name, value]) => {
    const { option } = FLAGS[name]!;
    return option ? [`  ${option}: ${asYaml(value)}`] : [];
  });
  const config = [
    `projectDir: ${asYaml(folder)}`,
    `outDir: ${asYaml(flags.get('out-dir') ?? 'src/api')}`,
    'vars:',
    `  spec: ${asYaml(operands[0] ?? 'openapi.yaml')}`,
    ...vars,
  ];
  return [
    `The templates are in ${folder}. To run them, put this in tscgen.yaml:`,
    '',
    ...config.map((line) => `  ${line}`),
    '',
    `Then install ${PACKAGES.join(', ')}, and run "npx tscgen generate".`,
  ].join('\n');
}

function asYaml(value: string | true): string {
  const isPlain = value === true || /^[a-z][\w.-]*[/.][\w./-]+$/i.test(value);
  return isPlain ? String(value) : JSON.stringify(value);
}
