import { brokenByEdit, tryParse, type SyntaxFault } from './code/source';
import { readJson } from './data/json-document';
import { yamlFault } from './data/yaml-document';
import { languageOf } from './language';

/** Refuses a change that breaks a file. One that never parsed, such as a Helm chart, is only text. */
export function checkSyntax(file: string, before: string, after: string): void {
  if (before === after) return;
  const fault = faultIn(file, after);
  if (fault && !faultIn(file, before)) throw brokenByEdit(file, after, fault);
}

function faultIn(file: string, text: string): SyntaxFault | undefined {
  const language = languageOf(file);
  if (language === 'text') return undefined;
  if (language === 'yaml') return yamlFault(text);
  const parsed = language === 'json' ? readJson(text) : tryParse(file, text);
  return 'message' in parsed ? parsed : undefined;
}
