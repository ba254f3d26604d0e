import type { StorybookConfig } from '@storybook/web-components-vite';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  // Stories run the built SDK, so a designer tunes exactly what a page will get.
  staticDirs: [
    { from: '../dist/sdk', to: '/sdk' },
    { from: '../demo/banks', to: '/banks' },
  ],
  viteFinal: (config) => ({
    ...config,
    build: { ...config.build, reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
  }),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
} satisfies StorybookConfig;
