export * from '@tscgen/builders';
export { default } from '@tscgen/builders';
export * from '@tscgen/cli';
export * from '@tscgen/core';
