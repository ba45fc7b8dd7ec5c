import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from './browser.mjs';

const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
const rootOnDebian = process.getuid?.() === 0 && /^ID=debian$/m.test(release);

if (!findBrowser()) {
  console.error('Installing Chromium…');
  execSync(
    rootOnDebian
      ? 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-liberation fonts-dejavu-core'
      : 'npx playwright install chromium',
    { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } },
  );
}
