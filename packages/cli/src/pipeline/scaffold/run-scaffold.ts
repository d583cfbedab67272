import {
  type AnswersByName,
  type QuestionData,
  runInProject,
} from '@tscgen/core/internal';
import path from 'node:path';
import { linkOptionsFor } from '../../config/link-options';
import type { ScaffoldConfig } from '../../config/scaffold-config';
import { discover } from '../../discover/discover';
import { findQuestions } from '../../discover/scaffolds';
import type { ScaffoldPlan } from '../../handoff/scaffold';
import { withUserLine } from '../../load/failure';
import { installHooks } from '../../load/hooks/install';
import { load } from '../../load/load';
import { loadQuestions } from '../../load/load-questions';
import { addTsEndings } from '../../load/static-endings';
import { withHoleLine } from '../../verify/hole-line';
import { DataWarnings } from '../data-warnings';
import { make } from '../make';
import { checkPlaces } from './check-places';
import { generatorWarnings } from './generator-warnings';
import { planScaffold } from './plan-scaffold';

let gathered: DataWarnings | undefined;

/** A process runs one scaffold, whose questions and templates share their modules, and so their warnings. */
function dataWarnings({ loading }: ScaffoldConfig): DataWarnings {
  return (gathered ??= new DataWarnings(installHooks(loading)));
}

/** Loads a scaffold's questions, and runs `use` where their callbacks can read data and vars. */
export function withQuestions<T>(
  config: ScaffoldConfig,
  name: string,
  use: (questions: readonly QuestionData[]) => Promise<T>,
): Promise<T> {
  const file = findQuestions(path.join(config.scaffolds, name));
  return inProject(config, config.vars, async () =>
    use(file === undefined ? [] : await loadQuestions(file)),
  );
}

/** discover → load → core's steps → verify → format → plan. It writes nothing. */
export async function prepareScaffold(
  config: ScaffoldConfig,
  name: string,
  questions: readonly QuestionData[],
  answers: AnswersByName,
): Promise<ScaffoldPlan> {
  const { root, format } = config;
  const sources = discover(path.join(config.scaffolds, name), {
    plainTypeScript: 'export',
  });
  // A question that was not asked has no answer, even if a var has its name.
  const others = Object.entries(config.vars).filter(
    ([key]) => !questions.some((question) => question.name === key),
  );
  const vars = { ...Object.fromEntries(others), ...answers };
  const made = await inProject(config, vars, async () => {
    const { files, edits } = await make(await load(sources), root, {
      linking: linkOptionsFor(config, dataWarnings(config).listeners),
      verify: config.verify,
      checkPaths: ({ files, edits }) =>
        checkPlaces([...files, ...edits], config),
    });
    return {
      files: config.staticTsEndings ? addTsEndings(files) : files,
      edits,
    };
  });

  const { formatFiles } = await import('../../format/format');
  const formatted = format
    ? await formatFiles(made.files, config, format)
    : { files: made.files, warnings: [] };
  const plan = await inProject(config, vars, async () =>
    planScaffold(root, formatted.files, made.edits),
  );
  const warnings = [
    ...dataWarnings(config).lines(config),
    ...formatted.warnings,
    ...plan.warnings,
    ...generatorWarnings(plan.changes, config),
  ];
  return { ...plan, warnings };
}

/** Runs code of the user's, and gives any error its line. */
async function inProject<T>(
  config: ScaffoldConfig,
  vars: Record<string, unknown>,
  action: () => Promise<T>,
): Promise<T> {
  const { root, output } = config;
  const { listeners } = dataWarnings(config);
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  try {
    return await runInProject(
      { root, vars, params: vars, output, ...listeners },
      action,
    );
  } catch (error) {
    throw withHoleLine(withUserLine(error));
  }
}
