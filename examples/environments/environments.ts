import { createContext } from '@tscgen/core';

interface Settings {
  name: string;
  host: string;
  replicas: number;
  debug: boolean;
}

/** The environment that a template is being run for. */
export class Environment extends createContext<Settings>('environment') {}

export const staging = new Environment({
  name: 'staging',
  host: 'staging.example.com',
  replicas: 1,
  debug: true,
});

export const production = new Environment({
  name: 'production',
  host: 'example.com',
  replicas: 4,
  debug: false,
});
