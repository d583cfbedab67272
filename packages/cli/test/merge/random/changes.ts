import {
  calledNames,
  KINDS,
  type Declaration,
  type FileModel,
  type Member,
  type Style,
} from './model';

// The pools are small, so that declarations look alike, lines repeat and the two sides collide.
const MEMBER_NAMES = ['id', 'name', 'size', 'find', 'save', 'kind'];
const HEADS = ['a', 'b'];
const COMMON_LINES = ['todo', 'check', 'log'];
const IMPORTS = ['Ant', 'Bee', 'Cow', 'Doe', 'Elk', 'Fox'];

/** Makes and changes files at random. One seed always gives the same ones. */
export class Author {
  private state: number;
  private serial = 0;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  pick<T>(values: readonly T[]): T {
    return values[this.below(values.length)]!;
  }

  style(): Style {
    return {
      indent: this.pick(['  ', '  ', '    ', '\t']),
      quote: this.pick(["'", '"']),
      semicolon: this.pick([';', ';', '']),
      trailingComma: this.pick([',', '']),
      compact: this.below(3) === 0,
      newline: '\n',
    };
  }

  file(size: number): FileModel {
    const file: FileModel = { imports: {}, declarations: [] };
    for (let count = this.below(4); count > 0; count--) this.addImport(file);
    while (file.declarations.length < size) this.addDeclaration(file);
    return file;
  }

  change(original: FileModel, count: number): FileModel {
    const file = structuredClone(original);
    for (let done = 0; done < count; done++) this.changeOnce(file);
    return file;
  }

  private changeOnce(file: FileModel): void {
    const { declarations } = file;
    // Each side may have removed what the other left.
    if (declarations.length === 0) return this.addDeclaration(file);
    const declaration = this.pick(declarations);
    const { members } = declaration;
    const member = this.pick(members) as Member | undefined;
    const body = member?.body;
    const changes = [
      () => this.addDeclaration(file),
      () => declarations.length > 1 && this.take(declarations),
      () => this.insert(declarations, this.take(declarations)),
      () => this.addImport(file),
      () => {
        const name = this.pick(IMPORTS);
        if (!calledNames(file).has(name)) delete file.imports[name];
      },
    ];
    if (declaration.kind !== 'function') {
      changes.push(
        () => this.addMember(declaration),
        () => this.addMember(declaration),
      );
    }
    if (member && declaration.kind !== 'function') {
      changes.push(
        () => this.take(members),
        () => this.insert(members, this.take(members)),
      );
    }
    if (member) {
      changes.push(
        () => (member.head = this.fresh('head')),
        () =>
          (member.doc = this.pick(['', this.fresh('doc'), this.fresh('doc')])),
        () => (member.note = this.fresh('note')),
      );
    }
    if (body) {
      const line = (): string =>
        this.pick([
          this.fresh('call'),
          this.fresh('// why'),
          this.pick(COMMON_LINES),
          this.pick([...Object.keys(file.imports), 'log']),
        ]);
      changes.push(
        () => this.insert(body, line()),
        () => this.insert(body, line()),
        () => this.take(body),
        () => body.splice(this.below(body.length), 1, line()),
        () => (member.body = [line(), line()]),
      );
    }
    this.pick<() => unknown>(changes)();
  }

  private addImport(file: FileModel): void {
    const name = this.pick(IMPORTS);
    file.imports[name] =
      `./${name < 'D' ? 'small' : name === 'Fox' ? 'fox' : 'large'}`;
  }

  private addDeclaration({ declarations }: FileModel): void {
    const name = this.fresh('Thing');
    const twin = this.below(2) === 0 ? this.pick(declarations) : undefined;
    const declaration: Declaration = twin
      ? { ...structuredClone(twin), name }
      : { kind: this.pick(KINDS), name, members: [] };
    if (declaration.kind === 'function')
      declaration.members = [this.member(name, true)];
    else if (!twin)
      for (let count = this.below(5); count > 0; count--)
        this.addMember(declaration);
    this.insert(declarations, declaration);
  }

  private addMember({ kind, members }: Declaration): void {
    const common = this.pick(MEMBER_NAMES);
    const name = members.some((other) => other.name === common)
      ? this.fresh('member')
      : common;
    const mayHaveBody =
      kind === 'class' || kind === 'object' || kind === 'namespace';
    const member = this.member(name, mayHaveBody && this.below(3) > 0);
    if (this.below(2) === 0) members.push(member);
    else this.insert(members, member);
  }

  private member(name: string, hasBody: boolean): Member {
    const body = Array.from({ length: 1 + this.below(4) }, () =>
      this.pick(COMMON_LINES),
    );
    return {
      name,
      doc: this.pick(['', '', 'About it.']),
      note: '',
      head: this.pick(HEADS),
      body: hasBody ? body : undefined,
    };
  }

  private fresh(prefix: string): string {
    return `${prefix}${this.serial++}`;
  }

  private insert<T>(list: T[], value: T): void {
    list.splice(this.below(list.length + 1), 0, value);
  }

  private take<T>(list: T[]): T {
    return list.splice(this.below(list.length), 1)[0]!;
  }
}
