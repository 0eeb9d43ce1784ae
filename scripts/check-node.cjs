// Runs before anything is installed, and on any Node that someone may still have: no packages, and no new syntax.
const manifest = require("../package.json");

const numbersIn = (version) => version.match(/\d+/g).map(Number);

/** A range such as "^20.19.0 || >=24.0.0". */
const partsOf = (range) =>
  range.split("||").map((part) => {
    const numbers = numbersIn(part);
    return { major: numbers[0], minor: numbers[1] || 0, orLater: part.includes(">=") };
  });

function isInRange(version, range) {
  const has = numbersIn(version);
  return partsOf(range).some((part) =>
    has[0] === part.major ? has[1] >= part.minor : part.orLater && has[0] > part.major,
  );
}

function inWords(part) {
  const first = part.minor ? `${part.major}.${part.minor}` : part.major;
  return part.orLater ? `${first} or later` : `${first} or a later ${part.major}`;
}

if (require.main === module && !isInRange(process.versions.node, manifest.engines.node)) {
  const choices = partsOf(manifest.engines.node).map((part) => `  Node ${inWords(part)}`);
  console.error(`Stopping Explorer cannot be built with Node ${process.versions.node}. It needs one of:`);
  console.error(choices.join("\n"));
  console.error("Get one from https://nodejs.org, then run this command again.");
  process.exit(1);
}

exports.isInRange = isInRange;
