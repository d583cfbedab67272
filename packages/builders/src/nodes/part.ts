import type { Argument, ObjectLiteral } from './expressions';
import type { ClassMember, TypeMember } from './members';
import type { EnumBuilder, Statement } from './statements';

/** One item, member or statement, for a list, a body or a module that somebody else wrote. */
export type Part =
  | { readonly place: 'list'; readonly node: Argument }
  | {
      readonly place: 'object';
      readonly node: ObjectLiteral['members'][number];
    }
  | { readonly place: 'class'; readonly node: ClassMember }
  | { readonly place: 'interface'; readonly node: TypeMember }
  | { readonly place: 'enum'; readonly node: EnumBuilder['members'][number] }
  | { readonly place: 'module'; readonly node: Statement };
