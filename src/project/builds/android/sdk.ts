import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { listOptional, readOptional } from '../../files.js';

/** The `android.jar` of the build's `compileSdk`, or else the newest installed; none without an SDK. */
export function androidJar(root: string, buildText: string): string[] {
  const level = /compile-?Sdk(?:Version)?[\s=("':]*(\d+)/i.exec(buildText)?.[1];
  const jars = sdkFolders(root).flatMap((sdk) => {
    const platforms = join(sdk, 'platforms');
    const installed = listOptional(platforms).sort((a, b) =>
      b.localeCompare(a, 'en', { numeric: true }),
    );
    return [`android-${level}`, ...installed].map((name) => join(platforms, name, 'android.jar'));
  });
  return jars.filter((jar) => existsSync(jar)).slice(0, 1);
}

function sdkFolders(root: string): string[] {
  const properties = readOptional(join(root, 'local.properties')) ?? '';
  const { ANDROID_HOME, ANDROID_SDK_ROOT, LOCALAPPDATA } = process.env;
  return [
    /^sdk\.dir\s*=\s*(.+)/m.exec(properties)?.[1]?.trim().replace(/\\(.)/g, '$1'),
    ANDROID_HOME,
    ANDROID_SDK_ROOT,
    join(homedir(), 'Library', 'Android', 'sdk'),
    join(homedir(), 'Android', 'Sdk'),
    LOCALAPPDATA && join(LOCALAPPDATA, 'Android', 'Sdk'),
  ].filter((folder): folder is string => Boolean(folder));
}
