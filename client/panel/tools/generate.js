// Usage: node tools/generate.js PROTO_ROOT [PROTOC]
// Writes the protocol's messages and the Dutch words for states, as TypeScript, to generated/.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";

const [root, protoc = "protoc"] = argv.slice(2);
const folder = join(root, "seinhuis/v1");
const protos = readdirSync(folder).filter((name) => name.endsWith(".proto"));

rmSync("generated", { recursive: true, force: true });
mkdirSync("generated");
execFileSync(
  protoc,
  [
    `--proto_path=${root}`,
    "--plugin=protoc-gen-es=node_modules/.bin/protoc-gen-es",
    "--es_out=generated",
    "--es_opt=target=ts",
    ...protos.map((name) => join(folder, name)),
  ],
  { stdio: "inherit" },
);

// A row, {"lit", "brandend", "brandt"}, is a JSON array but for its brackets. A label takes the verb
// where there is one.
const states = readFileSync(join(root, "language/dutch_states.inc"), "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("//"))
  .map((line) => JSON.parse(line.replace(/^\{(.*)\},$/, "[$1]")))
  .map(([state, adjective, verb]) => [state, verb || adjective]);
writeFileSync(
  "generated/dutch_states.ts",
  `export const DUTCH_STATES = new Map<string, string>(${JSON.stringify(states)});\n`,
);
