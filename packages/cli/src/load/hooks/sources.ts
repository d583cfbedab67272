import { decodeText } from '@tscgen/core/internal';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isTemplate } from '../../config/governing-tsconfig';
import {
  type FileSettings,
  type LoadSettings,
  settingsFinder,
} from '../../config/load-settings';
import { isInstalled, isTypeScript } from '../../disk/file-names';
import { statOf } from '../../disk/follow-links';
import { remembered } from '../../values/remember';
import { reversibleText } from '../reversible-text';
import { type Compiled, transform } from './transform';

/** What is known of source files: which of them we compile, with what settings, and to what. */
export class Sources {
  private readonly findSettings: ReturnType<typeof settingsFinder>;
  private readonly settingsByFile = new Map<string, FileSettings>();
  private readonly ours = new Map<string, boolean>();
  private readonly compiledFiles = new Map<string, Compiled>();
  private readonly moduleFolders = new Map<string, boolean>();

  constructor(
    readonly settings: LoadSettings,
    readonly onRead: (path: string) => void,
  ) {
    this.findSettings = settingsFinder(settings, onRead);
  }

  settingsOf(file: string): FileSettings {
    if (isInstalled(file)) return this.settings.project;
    return remembered(this.settingsByFile, file, () => this.findSettings(file));
  }

  isInTemplateFolder(file: string): boolean {
    return isTemplate(this.settings.search, file);
  }

  /** Whether we compile a file. JavaScript that Node can run as it is, Node loads. */
  compiles(file: string): boolean {
    if (isTypeScript(file) || /\.jsx$/i.test(file)) return true;
    if (isInstalled(file) || !/\.m?js$/i.test(file)) return false;
    return remembered(this.ours, file, () =>
      this.isInModulePackage(file)
        ? /\.tpl\.m?js$/i.test(file)
        : !runsAsCommonJs(peekText(file)),
    );
  }

  compiled(file: string): Compiled {
    return remembered(this.compiledFiles, file, () =>
      transform(file, this.textOf(file), this.settingsOf(file), {
        expectsCommonJs: this.expectsCommonJs(file),
      }),
    );
  }

  textOf(file: string): string {
    return decodeText(readFileSync(file), file);
  }

  /** Whether the project itself runs a file as CommonJS, be it through `tsc` or tsx. */
  expectsCommonJs(file: string): boolean {
    if (/\.[cm][jt]s$/i.test(file)) return /\.c[jt]s$/i.test(file);
    return this.settingsOf(file).emitsCommonJs || !this.isInModulePackage(file);
  }

  /** Whether the file's ending or its package's `type` makes it an ES module. */
  isInModulePackage(file: string): boolean {
    return /\.mjs$/i.test(file) || this.isModuleFolder(path.dirname(file));
  }

  private isModuleFolder(folder: string): boolean {
    return remembered(this.moduleFolders, folder, () => {
      const manifest = path.join(folder, 'package.json');
      if (statOf(manifest)?.isFile()) {
        if (!isInstalled(manifest)) this.onRead(manifest);
        return typeIn(manifest) === 'module';
      }
      const parent = path.dirname(folder);
      return parent !== folder && this.isModuleFolder(parent);
    });
  }
}

/** A file's text for a quick look, or none. A fault in it is reported when it loads. */
export function peekText(file: string): string {
  try {
    return reversibleText(readFileSync(file)).text.replace(/^\uFEFF/, '');
  } catch {
    return '';
  }
}

function typeIn(manifest: string): unknown {
  try {
    return JSON.parse(peekText(manifest)).type;
  } catch {
    return undefined;
  }
}

/** As in Node's own detection, it does if it compiles as a function's body. */
function runsAsCommonJs(text: string): boolean {
  if (!/\b(import|export)\b|\/>|<\//.test(text)) return true;
  try {
    process.getBuiltinModule('node:vm').compileFunction(text);
    return true;
  } catch {
    return false;
  }
}
