// All that needs a browser. CHROMIUM names it, where it is not `chromium` on the PATH.
await import('./bundle.mjs');
await import('./forms.mjs');
await import('./mini.mjs');
