import type { PropsWithChildren } from 'react';

export function Heading({ children }: PropsWithChildren) {
  return <h1>{children}</h1>;
}
