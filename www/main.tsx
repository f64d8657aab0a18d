import "virtual:fonts.css";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import { render } from "preact";
import { engine } from "./engine/client.ts";
import { keepWork } from "./keeping/keep.ts";
import { App } from "./shell/App.tsx";

async function prepare(): Promise<void> {
  // A worker needs this thread's help to start. Once it has, it unpacks the engine while the page is drawn.
  const started = engine.warmUp();
  // That help goes ahead of the fonts.
  await new Promise((resolve) => setTimeout(resolve));
  // Were the page drawn before its fonts are decoded, it would be laid out again as each one arrived.
  const fonts = Array.from(document.fonts, (face) => face.load());
  await Promise.all([Promise.allSettled([started, ...fonts]), keepWork()]);
}

// In a browser that cannot run the page, support.js has put a message in its place.
const root = document.getElementById("app");
if (root) prepare().finally(() => render(<App />, root));
