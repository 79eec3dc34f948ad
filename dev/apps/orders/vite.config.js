import legacy from '@vitejs/plugin-legacy';

export default {
  plugins: [legacy({ targets: ['ie 9'] })],
  build: { sourcemap: true },
  preview: { port: Number(process.env.PORT ?? 4173), strictPort: true },
};
