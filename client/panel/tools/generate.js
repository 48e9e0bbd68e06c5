// Usage: node tools/generate.js PROTO_ROOT [PROTOC]
// Writes the protocol's messages, as TypeScript, to generated/.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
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
