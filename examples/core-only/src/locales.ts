import { defineDir, defineFile, withInputs, type Template } from '@tscgen/core';

/** For each message, its text in each locale. */
export type Messages = Record<string, Record<string, string>>;

/** One JSON file for each locale, and a list of gaps if there are any. */
export function localeFiles(messages: Messages): Template {
  const entries = Object.entries(messages);
  const locales = [
    ...new Set(entries.flatMap(([, texts]) => Object.keys(texts))),
  ];
  const gaps = entries.flatMap(([id, texts]) =>
    locales
      .filter((locale) => !Object.hasOwn(texts, locale))
      .map((locale) => ({ id, locale })),
  );

  return defineDir({
    'locales/[locale].json': withInputs(() =>
      locales.map((locale) => ({ params: { locale } })),
    ).generateFile(({ params }) =>
      Object.fromEntries(
        entries.map(([id, texts]) => [id, texts[params.locale]]),
      ),
    ),
    'gaps.yaml': defineFile(gaps.length > 0 ? gaps : null),
  });
}
