// Usage: node tools/bundle.js OUTPUT MANUAL
// Writes all that the server serves into one flat folder, with NAME.gz beside each text file.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";

import { writeManual } from "./manual.js";

const [output, manual] = argv.slice(2);

function licence(name) {
  return `${name}\n\n${readFileSync(join("node_modules", name, "LICENSE"), "utf8")}`;
}

rmSync(output, { recursive: true, force: true });
await build({
  entryPoints: { panel: "src/main.tsx", manual: "src/manual/page.css" },
  outdir: output,
  bundle: true,
  minify: true,
  format: "esm",
  target: ["es2022", "safari16.4"],
  loader: { ".woff2": "file" },
  assetNames: "[name]",
  logLevel: "warning",
});
cpSync("static", output, { recursive: true });
writeManual(manual, output);

const licences = [
  ...["preact", "uqr", "@fontsource/barlow-semi-condensed"].map(licence),
  // This package has no licence file of its own.
  "@bufbuild/protobuf\n\nCopyright Buf Technologies, Inc., under the Apache License 2.0;\n" +
    "in part copyright 2008 Google Inc., under the 3-clause BSD licence.\n",
];
writeFileSync(join(output, "licenses.txt"), licences.join(`\n${"-".repeat(80)}\n`));

for (const name of readdirSync(output).filter((file) => !file.endsWith(".woff2"))) {
  const path = join(output, name);
  writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
}
