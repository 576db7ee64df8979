// What scripts/e2e has built and baked.
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

function setting(name) {
  if (!process.env[name]) {
    throw new Error(`${name} is not set. Run these tests through scripts/e2e.`);
  }
  return process.env[name];
}

export const java = setting("E2E_JAVA");

export const baked = (file) => join(setting("E2E_BAKE"), file);

/** The arguments that run a main class from one profile of the pom. */
export function javaArguments(profile, mainClass) {
  const build = join(setting("E2E_BUILD"), profile);
  const classPath = join(build, "classes") + delimiter + readFileSync(join(build, "classpath.txt"), "utf8");
  return ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx1g", "-cp", classPath, `dev.tessera.e2e.${mainClass}`];
}
