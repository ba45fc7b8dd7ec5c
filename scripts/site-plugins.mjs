import { readFileSync } from 'node:fs';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  // A figure is previewed and rasterised from a blob.
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/**
 * In the page itself, as static hosts send no headers; and only in a build, as the dev server injects styles.
 * @returns {import('vite').Plugin}
 */
export function contentSecurityPolicy() {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
  };
}

/**
 * The fonts' licences must travel with them, and Vite lists only those of scripts.
 * @returns {import('vite').Plugin}
 */
export function fontLicences() {
  return {
    name: 'font-licences',
    generateBundle() {
      for (const [name, folder] of Object.entries({ inter: '@fontsource-variable/inter', katex: 'katex' })) {
        this.emitFile({
          type: 'asset',
          fileName: `licences/${name}.txt`,
          source: readFileSync(`node_modules/${folder}/LICENSE`),
        });
      }
    },
  };
}
