// What other programs leave in a folder. No name here is one that a person gives a file.
import { classify, type PlainTypeScript } from './classify';

const NAMES = new Set(
  [
    ['node_modules', '.git', '.hg', '.svn'],
    // macOS
    ['.DS_Store', '.AppleDouble', '__MACOSX', 'Icon\r'],
    ['.fseventsd', '.Spotlight-V100', '.TemporaryItems', '.Trashes'],
    // Windows
    ['Thumbs.db', 'ehthumbs.db', 'ehthumbs_vista.db', 'desktop.ini'],
    ['$RECYCLE.BIN', 'System Volume Information'],
    // Dropbox, Syncthing and Synology
    ['.dropbox', '.dropbox.attr', '.dropbox.cache'],
    ['.stfolder', '.stversions', '@eaDir'],
  ].flatMap((names) => names.map((name) => name.toLowerCase())),
);

const PATTERNS = [
  // macOS keeps the attributes of `a` in `._a`, on a disk that has no place for them.
  /^\._./,
  // Streams of Windows' files, as WSL and network disks show them.
  /.[:\uF03A](Zone\.Identifier|encryptable)$/,
  // Vim's swap files, Emacs's locks and autosaves, and the backups of both.
  /^\..+\.sw[m-px]$|^\.#|^#.+#$|.~$/,
  // A save in progress: JetBrains, then VS Code, Chrome and Kate, then GNOME, Sublime and Windows.
  /.___jb_(tmp|old|bak)___$/,
  /.\.(vsctmp|crswap|kate-swp)$/,
  /^\.goutputstream-\w{6}$|^\.subl\w+\.tmp$|.~RF[\da-f]+\.TMP$/,
  // The locks of Microsoft Office and LibreOffice.
  /^~\$.+\.(doc|xls|ppt)[xm]?$|^\.~lock\..+#$/,
  // A file that was removed while open, on a network disk.
  /^\.(nfs|fuse_hidden)[\da-f]{8,}$|^\.smbdelete\w/,
  // Syncthing's downloads, and the losing side of a conflict there, in Dropbox or in Nextcloud.
  /^(\.syncthing\.|~syncthing~).+\.tmp$|\.sync-conflict-\d{8}-\d{6}/,
  / \([^()]*conflicted copy[^()]* \d{4}-\d\d-\d\d/,
];

/** The versions that `git mergetool` lays beside `a.ts`, such as `a_LOCAL_4711.ts`. */
const MERGE_SIDE = /_(?:BACKUP|BASE|LOCAL|REMOTE)_(\d+)(?=(\.[^.]*)?$)/;
const BACKUP = /(?<=.)\.(orig|rej|bak|old|swp|tmp(\.\d+)*)$/i;

/**
 * Gives a test of whether a name in a folder is no input. A name that a person
 * may well mean, such as `a.txt.orig`, is a stray only if its neighbours show it.
 */
export function straysAmong(
  names: readonly string[],
  plainTypeScript: PlainTypeScript,
): (name: string) => boolean {
  const present = new Set(names);
  const isMergeSide = (name: string): boolean =>
    MERGE_SIDE.test(name) &&
    ['', '_LOCAL_$1', '_REMOTE_$1'].every((side) =>
      present.has(name.replace(MERGE_SIDE, side)),
    );
  // A template's source is not in the output, so neither is its backup.
  const isSourceBackup = (name: string): boolean => {
    const original = name.replace(BACKUP, '');
    return (
      original !== name &&
      present.has(original) &&
      classify(original, plainTypeScript).kind !== 'asset'
    );
  };
  return (name) =>
    NAMES.has(name.toLowerCase()) ||
    PATTERNS.some((pattern) => pattern.test(name)) ||
    isMergeSide(name) ||
    isSourceBackup(name);
}
