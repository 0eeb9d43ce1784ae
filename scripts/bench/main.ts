import { cpus } from "node:os";
import { benchPage } from "./page.ts";
import { benchSolver } from "./solver.ts";

const only = process.argv[2];
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
if (!only || only === "solver") await benchSolver();
if (only !== "solver") await benchPage(!only);
