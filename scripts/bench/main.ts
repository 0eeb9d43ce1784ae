import { cpus } from "node:os";
import { benchCourses } from "./courses.ts";
import { benchPage } from "./page.ts";
import { benchParameters } from "./parameters.ts";
import { benchReading } from "./reading.ts";
import { benchSolver } from "./solver.ts";

const only = process.argv[2];
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
if (!only || only === "solver") await benchSolver();
if (!only || only === "courses") await benchCourses();
if (!only || only === "page") await benchPage(!only, process.argv[3]);
if (!only || only === "parameters") await benchParameters();
if (!only || only === "reading") benchReading();
