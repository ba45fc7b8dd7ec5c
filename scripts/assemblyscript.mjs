import { readFileSync } from 'node:fs';

/**
 * Compiles an import of `name.as.ts?wasm` to WebAssembly, as a base 64 string. Being inside the bundle, it loads in
 * the same way in a worker, in Node and offline.
 * @returns {import('vite').Plugin}
 */
export function assemblyScript() {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.as.ts?wasm')) return null;
      const path = id.replace('?wasm', '');
      this.addWatchFile(path);
      const { default: asc } = await import('assemblyscript/asc');
      const options = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], noAssert: true, use: ['abort='] };
      const { error, stderr, binary } = await asc.compileString({ 'kernel.ts': readFileSync(path, 'utf8') }, options);
      if (error || !binary) throw new Error(`${path} does not compile:\n${stderr}`);
      return `export default '${Buffer.from(binary).toString('base64')}';`;
    },
  };
}
