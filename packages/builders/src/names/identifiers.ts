const words = (text: string): string[] => text.split(/\s+/);

/** These can never be names in a module, which is always in strict mode. */
const KEYWORDS = new Set(
  words(`await break case catch class const continue debugger default delete do
    else enum export extends false finally for function if implements import in
    instanceof interface let new null package private protected public return
    static super switch this throw true try typeof var void while with yield`),
);

/**
 * These may be read, but not declared. `undefined` and `globalThis` are among
 * them because the printer writes them with their usual meaning.
 */
const UNBINDABLE = new Set(words('arguments eval undefined globalThis'));

/** These mean something else where a type is expected. */
const TYPE_KEYWORDS = new Set(
  words(`any as asserts bigint boolean infer intrinsic is keyof never number
    object readonly string symbol unique unknown`),
);

/** Letters newer than Unicode 15.1, which Node knows and the compiler doesn't. */
const TOO_NEW = String.raw`\u{88f}-\u{897}\u{c5c}\u{cdc}\u{1acf}-\u{1aeb}\u{1c89}-\u{1c8a}\u{200c}-\u{200d}\u{30fb}\u{a7cb}-\u{a7cf}\u{a7d2}\u{a7d4}\u{a7da}-\u{a7f1}\u{ff65}\u{105c0}-\u{105f3}\u{10940}-\u{10959}\u{10d40}-\u{10d85}\u{10ec2}-\u{10efc}\u{11380}-\u{113e2}\u{116d0}-\u{116e3}\u{11b60}-\u{11bf9}\u{11db0}-\u{11de9}\u{11f5a}\u{13460}-\u{143fa}\u{16100}-\u{16139}\u{16d40}-\u{16d79}\u{16ea0}-\u{16ed3}\u{16ff2}-\u{16ff6}\u{187f8}-\u{187ff}\u{18cff}\u{18d09}-\u{18df2}\u{1ccf0}-\u{1ccf9}\u{1e5d0}-\u{1e6ff}\u{2b73a}-\u{2b73f}\u{2cea2}-\u{2cead}\u{323b0}-\u{33479}`;

export const NAME_PART = String.raw`(?![${TOO_NEW}])[$\p{ID_Continue}]`;

const ASCII_NAME = /^[A-Za-z_$][\w$]*$/;
const NAME = new RegExp(
  // eslint-disable-next-line no-misleading-character-class -- the marks in it stand alone
  String.raw`^(?=[$_\p{ID_Start}])(?:${NAME_PART})+$`,
  'u',
);

/** Whether the text may follow a dot. Reserved words may. */
export function isIdentifierName(text: string): boolean {
  return ASCII_NAME.test(text) || NAME.test(text);
}

export function isKeyword(text: string): boolean {
  return KEYWORDS.has(text);
}

/** Whether a variable, a function or an import may have this name. */
export function isBindingName(text: string): boolean {
  return isIdentifierName(text) && !KEYWORDS.has(text) && !UNBINDABLE.has(text);
}

/** Whether a type may have this name. Such a name is legal for a value too. */
export function isTypeName(text: string): boolean {
  return isBindingName(text) && !TYPE_KEYWORDS.has(text);
}

/** Before `extends`, these would be read as modifiers of a type parameter. */
const MODIFIERS = new Set(
  words('abstract accessor async declare out override'),
);

export function isGenericName(text: string): boolean {
  return isTypeName(text) && !MODIFIERS.has(text);
}
