// A sign-up form, served on this machine alone: node examples/sign-up/server.mjs
import { serve } from '@hono/node-server';
import { createApp } from './app.mjs';

const app = createApp(new Map([['ada', { name: 'Ada' }]]));

serve(
  { fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
  ({ port }) => console.log(`Open http://127.0.0.1:${port}/ (the name Ada is taken)`),
);
