// Small helpers for the page. Text only ever goes in as text nodes, never as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Set an element's text, unless it has it: a screen reader announces every change. */
export function setText(id, text) {
  if (byId(id).textContent !== String(text)) byId(id).textContent = text;
}

/** Start an element's CSS animation again. */
export function replay(target, className) {
  target.className = "";
  void target.offsetWidth;
  target.className = className;
}

export const counted = (count, noun) => `${count} ${noun}${Math.abs(count) === 1 ? "" : "s"}`;

export const roundName = (state, number) => `Round ${number}${state.rounds ? ` of ${state.rounds}` : ""}`;

/** A player's name and a figure, in a small space. */
export function playerChip(name, figure, isOwn) {
  return element("li", isOwn ? "own" : "", element("bdi", "", isOwn ? "You" : name), element("b", "", figure));
}

/** A row of a table of players. Its badge is the mark, or else the name's initial. Empty notes are left out. */
export function playerRow({ mark, name, isOwn, notes, figure = "" }) {
  const note = notes.filter(Boolean).join(" · ");
  const badge = element("span", "badge", mark ?? [...name][0].toUpperCase());
  if (mark === undefined) badge.setAttribute("aria-hidden", "true");
  const who = element("span", "who", element("bdi", "", name), element("small", "muted", note));
  return element("li", isOwn ? "own" : "", badge, who, element("strong", "", figure));
}

/** The capitals of the host's word list, which may not be the browser's own. */
export class Alphabet {
  constructor(capitals) {
    this.capitals = new Map(Object.entries(capitals));
    this.smalls = new Map(Object.entries(capitals).map(([small, capital]) => [capital, small]));
  }

  upper(word) {
    return [...word].map((letter) => this.capitals.get(letter) ?? letter.toUpperCase()).join("");
  }

  lower(word) {
    return [...word].map((letter) => this.smalls.get(letter) ?? letter.toLowerCase()).join("");
  }
}
