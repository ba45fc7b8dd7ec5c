import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const OPTIONS = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], noAssert: true, use: ['abort='] };
/** Compiling takes seconds, and each build and test run would repeat it. A new install empties the folder. */
const CACHE = 'node_modules/.cache/assemblyscript';

/**
 * @param {string} source
 * @returns {Promise<Uint8Array>}
 */
async function compile(source) {
  const hash = createHash('sha256').update(JSON.stringify([source, OPTIONS]));
  const file = `${CACHE}/${hash.digest('hex')}.wasm`;
  if (existsSync(file)) return readFileSync(file);
  const { default: asc } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await asc.compileString({ 'kernel.ts': source }, OPTIONS);
  if (error || !binary) throw new Error(`The AssemblyScript does not compile:\n${stderr}`);
  const draft = `${file}.${process.pid}.${performance.now()}`;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(draft, binary);
  renameSync(draft, file);
  return binary;
}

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
      return `export default '${Buffer.from(await compile(readFileSync(path, 'utf8'))).toString('base64')}';`;
    },
  };
}
