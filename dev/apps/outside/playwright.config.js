import { defineConfig } from '@playwright/test';

const { PORT, SECOND_PORT } = process.env;

export default defineConfig({
  webServer: [
    {
      command: `/usr/bin/python3 admin_site.py ${PORT}`,
      url: `http://127.0.0.1:${PORT}/admin/login/`,
    },
    {
      command: `npx tiddlywiki node_modules/tiddlywiki/editions/empty --listen port=${SECOND_PORT}`,
      port: Number(SECOND_PORT),
    },
  ],
});
