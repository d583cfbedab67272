import type { RouteObject } from 'react-router';
import { Heading } from './components';
import { AboutPage } from './pages/AboutPage';
import { OpeningHoursPage } from './pages/OpeningHoursPage';

// This file is yours. `tscgen generate` adds a route for each entry of pages.yaml.
export const routes: RouteObject[] = [
  { path: '/', element: <Heading>Welcome</Heading> },
  { path: '*', element: <Heading>No such page</Heading> },
  { path: '/about', Component: AboutPage },
  { path: '/opening-hours', Component: OpeningHoursPage },
];
