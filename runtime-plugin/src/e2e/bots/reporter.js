import { inspect } from "node:util";

/** A reporter for `node --test`: a line for each test, then `N passed, N failed`. */
export default async function* report(events) {
  const suites = [];
  let passed = 0;
  let failed = 0;
  for await (const { type, data } of events) {
    const name = () => [...suites.slice(0, data.nesting), data.name].join(": ");
    const error = data.details?.error;
    if (type === "test:start") {
      suites[data.nesting] = data.name;
    } else if (type === "test:pass" && data.details.type !== "suite") {
      passed++;
      yield `ok    ${name()}\n`;
    } else if (type === "test:fail" && error.failureType !== "subtestsFailed") {
      failed++;
      yield `FAIL  ${name()}\n${inspect(error.cause ?? error, { depth: 6 })}\n`;
    } else if (type === "test:stderr" || type === "test:stdout") {
      yield data.message;
    } else if (type === "test:diagnostic" && data.file) {
      yield `      ${data.message}\n`;
    }
  }
  yield `${passed} passed, ${failed} failed\n`;
}
