import { fstatSync, writeFileSync } from "node:fs";
import { report } from "./arguments.ts";

/** A reader such as `head` may close the pipe early, which is no fault. Windows says EOF, and a socket is reset. */
const isClosedPipe = ({ code }: NodeJS.ErrnoException): boolean =>
  code === "EPIPE" || code === "EOF" || code === "ECONNRESET";

/** Node's own writer takes a short write for a whole one, so a disk that fills midway would go unnoticed. */
function writeWhole(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

/** From now on, output that is lost makes the command fail. */
export function failOnLostOutput(): void {
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeWhole;
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (isClosedPipe(error)) process.exit();
    report(`The output could not be written: ${error.message}`);
    process.exit(1);
  });
  process.stderr.on("error", (error: NodeJS.ErrnoException) => {
    if (!isClosedPipe(error)) process.exitCode ||= 1;
  });
}
