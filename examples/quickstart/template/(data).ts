// A name in parentheses is a helper: templates import it, and it makes no file.
import { readData } from '@tscgen/core';

interface Model {
  doc: string;
  fields: Record<string, string>;
}

export const models = readData<Record<string, Model>>('models.yaml');
