// `--build-command`: any command that builds from clean, runs the tests and fails if the build does.
import type { BuildTool } from './tool.js';

export function customTool(commandLine: string): BuildTool {
  return {
    name: commandLine,
    command: () => ({ program: commandLine, args: [], isShell: true }),
    observe: () => ({ modules: [] }),
    failuresIn: (_log, hasFailingTests) => (hasFailingTests ? [] : [`${commandLine} failed`]),
  };
}
