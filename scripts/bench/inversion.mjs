// The default inverse() against the native libraries that are installed.
import { launchChromium } from "./lib/chromium.mjs";
import { chosenClasses, fieldName, primePower } from "./lib/classes.mjs";
import { inChromium, underNode } from "./lib/ours.mjs";
import { race } from "./lib/race.mjs";
import { milliseconds, ratio, table } from "./lib/table.mjs";
import { findPeers } from "./peers/index.mjs";

const HEADER = ["Field", "n", "Node", "Chromium", "Fastest peer", "Ratio: Node", "Chromium", "At most"];

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure(options) {
  const classes = chosenClasses(options);
  const { installed, missing } = await findPeers();
  const browser = await launchChromium();
  try {
    const ours = [await underNode(), await inChromium(browser)];

    /**
     * @param {import("./lib/classes.mjs").Case} size
     * @param {number} target
     * @param {typeof installed} candidates
     */
    const compare = async (size, target, candidates) => {
      const peers = candidates.filter(({ covers }) => covers(primePower(size)));
      const times = await race(
        size,
        ours,
        peers.map(({ enter }) => enter),
        options.rounds,
      );
      const ranked = peers
        .map((peer, i) => ({ peer, time: times.peers[i] ?? Infinity }))
        .sort((a, b) => a.time - b.time);
      const [fastest, ...others] = ranked;
      const ratios = times.ours.map((time) => (fastest ? ratio(time / fastest.time, target) : "–"));
      const cells = [
        fieldName(size),
        size.n,
        ...times.ours.map(milliseconds),
        fastest ? result(fastest) : "none",
        ...ratios,
        target,
      ];
      return { cells, winner: fastest?.peer, others: others.map(result).join("; ") };
    };

    const rows = [];
    const neighbourRows = [];
    for (const { target, neighbours, ...size } of classes) {
      const { cells, winner, others } = await compare(size, target, installed);
      rows.push([...cells, others]);
      for (const neighbour of neighbours) {
        neighbourRows.push((await compare(neighbour, target, winner ? [winner] : [])).cells);
      }
    }

    const versions = [
      `Chromium ${browser.version()}`,
      ...installed.map(({ name, version }) => `${name} ${version}`),
    ];
    const advice = `Not installed: ${missing.join(", ")}. To add them: \`npm run bench -- --install-peers\`.`;
    return [
      "## Inversion",
      `${versions.join(", ")}. Best of ${options.rounds}.`,
      ...(missing.length > 0 ? [advice] : []),
      table([...HEADER, "Other peers"], rows),
      "Neighbouring fields and sizes, against the fastest peer of their class:",
      table(HEADER, neighbourRows),
    ].join("\n\n");
  } finally {
    await browser.close();
  }
}

/** @param {{ peer: { name: string }, time: number }} entry */
function result({ peer, time }) {
  return `${peer.name} ${time < Infinity ? milliseconds(time) : "stopped"}`;
}
