import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import * as z from 'zod';
import * as h from '../../../lib';

const folder = { name: String, folders: [h.Lazy(() => folder)] };

/** The template of each tool, and arguments for it. Every tool answers with its parsed arguments. */
const TOOLS = {
  nothing: [{}, {}],
  predicate: [
    { n: (n) => n % 2 === 0, text: /a/i },
    { n: 2, text: 'A' },
  ],
  alternatives: [[{ type: 'a' }, { type: 'b', n: h.Maybe(Number) }], { type: 'b', n: null }],
  recursive: [h.Using({ definitions: { folder } }, h.Ref('folder')), { name: 'a', folders: [] }],
  renamed: [h.HashWith({ id: h.Renamed('ID', Number), n: h.Default(Number, 1) }), { ID: 1, a: 1 }],
  conditional: [h.When(h.HashWith({ a: 1 }), { a: 1, b: 2 }, { c: 3 }), { c: 3 }],
  transformed: [{ n: h.Transform(String, Number) }, { n: '1' }],
  refined: [h.Refine({ a: Number, b: Number }, ({ a, b }) => a < b), { a: 1, b: 2 }],
  waiting: [h.RefineAsync({ a: Number }, async () => true), { a: 1 }],
  form: [h.Form({ tags: h.Split(String), news: Boolean }), { tags: 'a,b' }],
  patch: [h.Patch(folder), { name: 'a' }],
  collections: [h.HashPermitting({ a: h.SetOf(String), b: h.MapOf(String, Number) }), {}],
  foreign: [z.object({ n: z.number(), at: z.date().optional() }), { n: 1 }],
};

async function connect(target) {
  const schemaOf = (name) => h.compile(TOOLS[name][0]);
  const server = new Server({ name: 'server', version: '1' }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: Object.keys(TOOLS).map((name) => {
      const { input, output } = schemaOf(name)['~standard'].jsonSchema;
      return { name, inputSchema: input({ target }), outputSchema: output({ target }) };
    }),
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }) => ({
    content: [],
    structuredContent:
      params.arguments.answer ?? (await schemaOf(params.name).parseAsync(params.arguments)),
  }));
  const client = new Client({ name: 'client', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  return client;
}

test.each(['draft-2020-12', 'draft-07'])(
  'an MCP client takes a list of tools in %s',
  async (target) => {
    const client = await connect(target);
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(Object.keys(TOOLS));
    expect(tools[1].inputSchema.properties).toEqual({ n: {}, text: {} });

    // The client checks each answer against the tool's output schema.
    for (const [name, [template, given]] of Object.entries(TOOLS)) {
      const { structuredContent } = await client.callTool({ name, arguments: given });
      expect(structuredContent).toEqual(await h.compile(template).parseAsync(given));
    }
    const wrong = client.callTool({ name: 'renamed', arguments: { answer: { ID: 1, n: 1 } } });
    await expect(wrong).rejects.toThrow('output schema');
    await client.close();
  },
);
