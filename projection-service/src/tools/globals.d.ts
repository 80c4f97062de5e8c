// d3 comes from its webjar, as a plain script.
import * as library from "d3";

declare global {
  const d3: typeof library;
}
