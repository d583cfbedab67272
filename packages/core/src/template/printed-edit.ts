// What core hands to the cli for each file that `defineEdit` changes.

/** An import that a piece of code needs. */
export interface EditImport {
  /** As seen from the edited file, and ready to be written. */
  readonly specifier: string;
  /** The export's name, `default`, or `*` for a namespace. */
  readonly imported: string;
  /** What the piece calls it. Nothing else in the piece is bound to that name. */
  readonly local: string;
  readonly isType: boolean;
}

/** Printed code or text, not indented, with LF between its lines and none at its end. */
export interface EditPiece {
  readonly text: string;
  readonly imports: readonly EditImport[];
}

/** One edit, with its references linked and its code printed. */
export type PrintedEdit = {
  /** The source file of its template, from the config's folder. */
  readonly template?: string;
} & (
  | {
      readonly kind: 'addToList';
      readonly target: string;
      readonly items: readonly EditPiece[];
    }
  | {
      readonly kind: 'addMember';
      readonly target: string;
      readonly members: readonly EditPiece[];
    }
  | { readonly kind: 'addStatement'; readonly statements: readonly EditPiece[] }
  | {
      readonly kind: 'setKey';
      readonly keys: readonly (string | number)[];
      readonly value: unknown;
    }
  | {
      readonly kind: 'region';
      readonly name: string;
      readonly content: EditPiece;
    }
  | { readonly kind: 'text'; readonly change: (text: string) => string }
);

/** All the edits of one hand-written file, from every template, in a stable order. */
export interface FileEdits {
  /** From the output folder, with forward slashes. */
  readonly path: string;
  readonly edits: readonly PrintedEdit[];
}
